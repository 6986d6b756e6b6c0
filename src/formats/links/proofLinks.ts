import { InputError } from '../../core/inputError.ts';
import { count, MODELS } from '../../core/models/model.ts';
import { RANK, type Place } from './catalogueLink.ts';
import { readBias } from './exploreLink.ts';
import { always, choiceOf, defineLink, wholeNumber, type ParamTable } from './paramTable.ts';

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
