import { checkSize } from '../../core/limits.ts';
import { MODELS, type Model } from '../../core/models/model.ts';
import { statisticsOf, type StatisticName } from '../../statistics/all.ts';
import { checkSimulation, FAMILIES } from '../../statistics/shared/simulate.ts';
import { readLeniently, type Lenient } from './lenient.ts';
import { oneOfParam, wholeParam, writeLink, type HistoryEntry } from './link.ts';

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

/** Throws an InputError if the new state is past a limit. */
export type Change = (changes: Partial<LawsState>, entry?: HistoryEntry) => void;

const FIRST: LawsState = {
  model: 'strong',
  parameter: 'internalNodes',
  n: 100,
  seed: 1,
  trees: 0,
  compare: 0,
  printed: false,
};

export function checkLaws({ n, seed, trees, compare }: LawsState): void {
  checkSize(n);
  checkSimulation(n, Math.max(trees, FAMILIES.length * compare), seed);
}

export function readLaws(params: URLSearchParams): Lenient<LawsState> {
  const whole =
    (name: 'n' | 'seed' | 'trees' | 'compare', least?: number) =>
    (state: LawsState): LawsState => {
      const next = { ...state, [name]: wholeParam(params, name, least) ?? state[name] };
      checkLaws(next);
      return next;
    };
  return readLeniently(FIRST, [
    ({ model }) => ({ model: oneOfParam(params, 'model', MODELS) ?? model }),
    ({ model, parameter }) => ({ parameter: oneOfParam(params, 'parameter', statisticsOf(model)) ?? parameter }),
    whole('n', 1),
    whole('seed'),
    whole('trees'),
    whole('compare'),
    () => ({ printed: oneOfParam(params, 'printed', ['0', '1']) === '1' }),
  ]);
}

export function lawsLink({ model, parameter, n, seed, trees, compare, printed }: LawsState): string {
  return writeLink('laws', {
    model,
    parameter,
    n,
    seed: trees || compare || seed !== FIRST.seed ? seed : undefined,
    trees: trees || undefined,
    compare: compare || undefined,
    printed: printed ? 1 : undefined,
  });
}
