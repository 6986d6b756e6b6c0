import { InputError } from '../../core/inputError.ts';
import { MODELS, type Model } from '../../core/models/model.ts';
import { quoted } from '../../text/words.ts';
import { RANK } from './catalogueLink.ts';
import { oneOfParam } from './link.ts';
import { always, choiceOf, defineLink, FLAG, type Param } from './paramTable.ts';

/** What the map shows. */
export interface MapState {
  /** The model to hand on to the other tabs. The map itself has every weak tree. */
  model?: Model;
  n: number;
  /** The rank of the weak tree that is picked. Without one, the map picks the first, and tells no other tab. */
  rank?: bigint;
  shape: boolean;
  turn: number;
  tilt: number;
  /** A place that the map cannot show, and only hands on. */
  follow?: string;
}

export const MAP_SIZES = { least: 4, most: 5 };

/** How far each angle goes either way, in degrees. */
export const ANGLE_LIMITS = { turn: 180, tilt: 90 };

/** Only the solid of 5 leaves can be turned, so only its link has the angles. */
function angle(initial: number, limit: number): Param<number, MapState> {
  return {
    initial,
    read(params, name) {
      const text = params.get(name)!;
      if (!/^-?\d+$/.test(text) || Math.abs(Number(text)) > limit)
        throw new InputError(`Its ${name} must be a whole number from −${limit} to ${limit}, not ${quoted(text)}.`);
      return Number(text);
    },
    written: ({ n }) => n === 5,
  };
}

export const MAP_LINK = defineLink<MapState>('catalogue/map', {
  model: choiceOf(MODELS),
  n: always({ initial: 4, read: (params, name) => Number(oneOfParam(params, name, ['4', '5'])) }),
  rank: { read: (params, name, { n }) => RANK.read(params, name, { model: 'weak', n }) },
  shape: FLAG,
  turn: angle(40, ANGLE_LIMITS.turn),
  tilt: angle(30, ANGLE_LIMITS.tilt),
  follow: { read: (params, name) => params.get(name)! },
});
