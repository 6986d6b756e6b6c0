import { InputError } from '../../core/inputError.ts';
import { count } from '../../core/models/model.ts';
import { checkRange } from '../../core/models/rank.ts';
import { quoted } from '../../text/words.ts';
import { readLeniently, type Lenient } from './lenient.ts';
import { bigParam, choiceParam, writeLink } from './link.ts';

/** What the map shows. */
export interface MapState {
  n: number;
  /** The rank of the weak tree that is picked. */
  rank: number;
  shape: boolean;
  turn: number;
  tilt: number;
}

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
    ({ n }) => ({ n: Number(choiceParam(params, 'n', ['4', '5']) ?? n) }),
    ({ n }) => {
      const rank = bigParam(params, 'rank') ?? 0n;
      checkRange('weak', n, rank, count('weak', n));
      return { rank: Number(rank) };
    },
    () => ({ shape: choiceParam(params, 'shape', ['0', '1']) === '1' }),
    () => ({ turn: angleParam(params, 'turn') }),
    () => ({ tilt: angleParam(params, 'tilt') }),
  ]);
}

export function mapLink({ n, rank, shape, turn, tilt }: MapState): string {
  return writeLink('catalogue/map', { n, rank, shape: shape ? 1 : undefined, ...(n === 5 && { turn, tilt }) });
}
