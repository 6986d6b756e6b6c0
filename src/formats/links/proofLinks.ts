// The links of the pages of Proofs that show only small sizes.
import { InputError } from '../../core/inputError.ts';
import { count, MODELS, type Model } from '../../core/models/model.ts';
import { RANK, type Place } from './catalogueLink.ts';
import { readBias } from './exploreLink.ts';
import { badParam, oneOf } from './link.ts';
import { always, choiceOf, defineLink, FLAG, TEXT, wholeNumber, type Param, type ParamTable } from './paramTable.ts';

export interface Sizes {
  least: number;
  most: number;
}

export const GROWTH_SIZES: Sizes = { least: 3, most: 12 };
/** Every tree is drawn, and 7 leaves would make thousands. */
export const EQUATION_SIZES: Sizes = { least: 3, most: 6 };

const PLACE: ParamTable<Place> = { model: always(choiceOf(MODELS, 'strong')), n: always(wholeNumber(4)), rank: RANK };

function within({ least, most }: Sizes): (place: Place) => void {
  return ({ n }) => {
    if (n < least || n > most) throw new InputError(`This page shows trees with ${least} to ${most} leaves.`);
  };
}

/** What the tree of all trees shows. The bias weighs strong trees only. */
export interface GrowthState extends Place {
  bias: number;
}

export const GROWTH_LINK = defineLink<GrowthState>(
  'catalogue/growth',
  { ...PLACE, bias: { initial: 1, read: readBias } },
  { check: within(GROWTH_SIZES) },
);

/** The chosen rank, or else an example. Rank 0 would be a dull one: a comb, down the edge of the picture. */
export function rankOnShow({ model, n, rank }: Place): bigint {
  return rank ?? (count(model, n) * 71n) / 100n;
}

/** The strong parameters that have an equation in z and u. */
export const MARKED = ['internalNodes', 'rootArity', 'rootLeaves', 'binaryNodes'] as const;
export type MarkedParameter = (typeof MARKED)[number];

export interface EquationsState extends Place {
  parameter?: MarkedParameter;
}

export const EQUATIONS_LINK = defineLink<EquationsState>(
  'catalogue/equations',
  { ...PLACE, parameter: choiceOf(MARKED) },
  { check: within(EQUATION_SIZES) },
);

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
