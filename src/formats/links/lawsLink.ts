import { checkSize } from '../../core/inputError.ts';
import { MODELS, type Model } from '../../core/models/model.ts';
import type { StatisticName } from '../../statistics/all.ts';
import { readFormula } from '../../statistics/shared/formula.ts';
import { ALL_TREES } from '../../statistics/shared/guess.ts';
import { readQuantity } from '../../statistics/shared/quantity.ts';
import { checkSimulation, FAMILIES } from '../../statistics/shared/simulate.ts';
import { badParam } from './link.ts';
import { always, choiceOf, defineLink, FLAG, TEXT, wholeNumber, type Param } from './paramTable.ts';

export interface LawChoice {
  model: Model;
  parameter: StatisticName;
  n: number;
}

/** All that the user chooses in Laws. The address is its only store. */
export interface Inquiry {
  model: Model;
  /** The name of a statistic, or a formula in n and the statistics. So is `against`. */
  parameter: string;
  n: number;
  seed: number;
  /** How many trees are drawn into the histogram. */
  trees: number;
  /** How many trees of each family are compared. */
  compare: number;
  /** Whether the paper's misprinted formula is plotted too. */
  printed: boolean;
  /** Whether any known law and its reason are hidden, for a class to find. */
  hide: boolean;
  ask?: 'matches' | 'guess';
  against?: string;
  /** A formula in n for the mean, or for `column` if there is one. */
  guess?: string;
  /** A value, a formula in n for one, or `all` for the totals of the rows. */
  column?: string;
  /** The cell whose trees are listed: their size, and their value of each quantity. */
  cell?: string;
  /** The row, column or totals of the triangle that are on offer to copy. */
  line?: string;
}

/** An inquiry into a single statistic, as a distribution needs. */
export type LawsState = Inquiry & LawChoice;

/** Whether the page answers a question, in place of showing a distribution. */
export function isAsking({ ask, against, guess }: Inquiry): boolean {
  return (ask ?? against ?? guess) !== undefined;
}

function spelt(pattern: RegExp, example: string): Param<string> {
  return {
    read(text, name) {
      if (pattern.test(text)) return text;
      throw badParam(name, `look like ${example}`, text);
    },
  };
}

function checkLaws({ model, parameter, n, seed, trees, compare, against, guess, column }: Inquiry): void {
  checkSize(n);
  checkSimulation(n, Math.max(trees, FAMILIES.length * compare), seed);
  for (const quantity of [parameter, against]) if (quantity !== undefined) readQuantity(model, quantity);
  if (guess !== undefined) readFormula(guess, []);
  if (column !== undefined && column !== ALL_TREES) readFormula(column, []);
}

export const LAWS_LINK = defineLink<Inquiry>(
  'laws',
  {
    model: always(choiceOf(MODELS, 'strong')),
    parameter: always({ ...TEXT, initial: 'internalNodes' }),
    n: always(wholeNumber(100, 1)),
    seed: { ...wholeNumber(1), written: ({ seed, trees, compare }) => seed !== 1 || trees > 0 || compare > 0 },
    trees: wholeNumber(0),
    compare: wholeNumber(0),
    hide: FLAG,
    printed: { ...FLAG, read: (text, name, state) => FLAG.read(text, name, state) && !state.hide },
    ask: choiceOf(['matches', 'guess']),
    against: TEXT,
    guess: TEXT,
    column: TEXT,
    cell: spelt(/^\d+(,-?\d+(\/\d+)?){1,2}$/, '5,2'),
    line: spelt(/^(totals|sums|row\d+|column-?\d+(\/\d+)?)$/, 'row5, column2, totals or sums'),
  },
  { check: checkLaws },
);
