import { MODELS, type Model } from '../../core/models/model.ts';
import { RANK } from './catalogueLink.ts';
import { badParam, oneOf } from './link.ts';
import { always, choiceOf, defineLink, FLAG, TEXT, type Param } from './paramTable.ts';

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
    read(text, name) {
      if (/^-?\d+$/.test(text) && Math.abs(Number(text)) <= limit) return Number(text);
      throw badParam(name, `be a whole number from −${limit} to ${limit}`, text);
    },
    written: ({ n }) => n === 5,
  };
}

export const MAP_LINK = defineLink<MapState>('catalogue/map', {
  model: choiceOf(MODELS),
  n: always({ initial: 4, read: (text, name) => Number(oneOf(text, name, ['4', '5'])) }),
  rank: { read: (text, name, { n }) => RANK.read(text, name, { model: 'weak', n }) },
  shape: FLAG,
  turn: angle(40, ANGLE_LIMITS.turn),
  tilt: angle(30, ANGLE_LIMITS.tilt),
  follow: TEXT,
});
