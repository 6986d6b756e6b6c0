import { InputError } from '../../core/inputError.ts';
import { MODELS, type Model } from '../../core/models/model.ts';
import { quoted } from '../../text/words.ts';
import { rankParam } from './catalogueLink.ts';
import { readLeniently, type Lenient } from './lenient.ts';
import { oneOfParam, writeLink } from './link.ts';

/** What the map shows. */
export interface MapState {
  /** The model to hand on to the other tabs. The map itself has every weak tree. */
  model?: Model;
  n: number;
  /** The rank of the weak tree that is picked. */
  rank: number;
  /** Whether that tree is only the page's example, which its link leaves out and no other tab is told of. */
  example?: boolean;
  shape: boolean;
  turn: number;
  tilt: number;
  /** A place that the map cannot show, and only hands on. */
  follow?: string;
}

export const MAP_SIZES = { least: 4, most: 5 };

/** How far each angle goes either way, in degrees. */
export const ANGLE_LIMITS = { turn: 180, tilt: 90 };

const INITIAL: MapState = { n: 4, rank: 0, shape: false, turn: 40, tilt: 30 };

function angleParam(params: URLSearchParams, name: keyof typeof ANGLE_LIMITS): number {
  const text = params.get(name) ?? String(INITIAL[name]);
  const limit = ANGLE_LIMITS[name];
  if (!/^-?\d+$/.test(text) || Math.abs(Number(text)) > limit) {
    throw new InputError(`Its ${name} must be a whole number from −${limit} to ${limit}, not ${quoted(text)}.`);
  }
  return Number(text);
}

export function readMap(params: URLSearchParams): Lenient<MapState> {
  return readLeniently(INITIAL, [
    ({ n }) => ({ n: Number(oneOfParam(params, 'n', ['4', '5']) ?? n) }),
    ({ n }) => ({
      rank: Number(rankParam(params, { model: 'weak', n }) ?? 0n),
      example: !params.has('rank') || undefined,
    }),
    () => ({ model: oneOfParam(params, 'model', MODELS), follow: params.get('follow') ?? undefined }),
    () => ({ shape: oneOfParam(params, 'shape', ['0', '1']) === '1' }),
    () => ({ turn: angleParam(params, 'turn') }),
    () => ({ tilt: angleParam(params, 'tilt') }),
  ]);
}

export function mapLink({ model, n, rank, example, shape, turn, tilt, follow }: MapState): string {
  return writeLink('catalogue/map', {
    model,
    n,
    rank: example ? undefined : rank,
    shape: shape ? 1 : undefined,
    ...(n === 5 && { turn, tilt }),
    follow,
  });
}
