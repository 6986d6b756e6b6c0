import { checkSize } from '../../core/limits.ts';
import { MODELS, type Model } from '../../core/models/model.ts';
import { statisticsOf, type StatisticName } from '../../statistics/all.ts';
import { checkSimulation, FAMILIES } from '../../statistics/shared/simulate.ts';
import { oneOfParam } from './link.ts';
import { always, choiceOf, defineLink, FLAG, wholeNumber } from './paramTable.ts';

export interface LawChoice {
  model: Model;
  parameter: StatisticName;
  n: number;
}

/** All that the user chooses in Laws. The address is its only store. */
export interface LawsState extends LawChoice {
  seed: number;
  /** How many trees are drawn into the histogram. */
  trees: number;
  /** How many trees of each family are compared. */
  compare: number;
  /** Whether the paper's misprinted formula is plotted too. */
  printed: boolean;
}

function checkLaws({ n, seed, trees, compare }: LawsState): void {
  checkSize(n);
  checkSimulation(n, Math.max(trees, FAMILIES.length * compare), seed);
}

export const LAWS_LINK = defineLink<LawsState>(
  'laws',
  {
    model: always(choiceOf(MODELS, 'strong')),
    parameter: always({
      initial: 'internalNodes',
      read: (params, name, { model }) => oneOfParam(params, name, statisticsOf(model)),
    }),
    n: always(wholeNumber(100, 1)),
    seed: { ...wholeNumber(1), written: ({ seed, trees, compare }) => seed !== 1 || trees > 0 || compare > 0 },
    trees: wholeNumber(0),
    compare: wholeNumber(0),
    printed: FLAG,
  },
  { check: checkLaws },
);
