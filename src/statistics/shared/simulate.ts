import { InputError } from '../../core/inputError.ts';
import { addTo, type Tally } from '../../core/laws/tally.ts';
import { checkSize } from '../../core/limits.ts';
import { sample, type Model } from '../../core/models/model.ts';
import { grouped } from '../../core/numbers/digits.ts';
import type { Report } from '../../core/report.ts';
import { STATISTIC_NAMES, STATISTICS, valueOf, type StatisticName } from '../all.ts';
import { TreeView } from './treeView.ts';

const MAX_SIMULATED_TREES = 1_000_000;
const MAX_SIMULATED_LEAVES = 200_000_000;
export const MAX_SIMULATION_SEED = 999_999_999;

/** The most trees of size n that one simulation draws. */
export function mostTrees(n: number): number {
  return Math.min(MAX_SIMULATED_TREES, Math.floor(MAX_SIMULATED_LEAVES / n));
}

export function checkSimulation(n: number, trees: number, seed: number): void {
  checkSize(n);
  if (!Number.isInteger(seed) || seed < 0 || seed > MAX_SIMULATION_SEED) {
    throw new InputError(`A simulation’s seed is a whole number from 0 to ${grouped(MAX_SIMULATION_SEED)}.`);
  }
  if (trees > mostTrees(n)) {
    throw new InputError(
      `A simulation draws at most ${grouped(MAX_SIMULATED_TREES)} trees and ${grouped(MAX_SIMULATED_LEAVES)} leaves ` +
        `in all. At this size that is ${grouped(mostTrees(n))} trees, and ${grouped(trees)} is past it.`,
    );
  }
}

/** Each tree of a simulation has a seed of its own, so that Explore can open it. Printed links depend on this. */
export function seedOfTree(seed: number, index: number): number {
  return seed * MAX_SIMULATED_TREES + index;
}

/** The trees of a simulation from index `from` up to but not including `to`. */
export interface Run {
  n: number;
  seed: number;
  from: number;
  to: number;
}

export interface LawRun extends Run {
  model: Model;
  parameter: StatisticName;
}

/** Calls `visit` with each tree's seed, until it returns true. */
function eachSeed({ n, seed, from, to }: Run, visit: (seed: number) => boolean | void, report?: Report): void {
  for (let index = from; index < to && !visit(seedOfTree(seed, index)); index++) {
    if (n > 1_000 || index % 64 === 0) report?.((index + 1 - from) / (to - from));
  }
}

/** Tallies the run's trees. `until` ends it early, at the first tree with a value in that range. */
export function simulate(run: LawRun & { until?: [number, number] }, report?: Report): Tally {
  const { model, parameter, n, until } = run;
  checkSimulation(n, run.to, run.seed);
  const tally: Tally = new Map();
  const visit = (seed: number): boolean => {
    const value = valueOf(parameter, new TreeView(sample(model, n, { seed })));
    addTo(tally, value, seed);
    return until !== undefined && value >= until[0] && value <= until[1];
  };
  eachSeed(run, visit, report);
  return tally;
}

/** The families that are compared. An infinite bias gives Yule's model. */
export const FAMILIES = [
  { name: 'Strong', model: 'strong', bias: 1 },
  { name: 'Weak', model: 'weak', bias: 1 },
  { name: 'Yule', model: 'strong', bias: Infinity },
] as const;

export const COMPARED = STATISTIC_NAMES.filter((name) => STATISTICS[name].compared);

/** For each compared statistic, a tally for each family in turn. */
export type Comparison = Record<string, Tally[]>;

export function compare(run: Run, report?: Report): Comparison {
  checkSimulation(run.n, FAMILIES.length * run.to, run.seed);
  const result: Comparison = Object.fromEntries(COMPARED.map((name) => [name, FAMILIES.map(() => new Map())]));
  const visit = (seed: number): void =>
    FAMILIES.forEach(({ model, bias }, family) => {
      const view = new TreeView(sample(model, run.n, { seed, bias }));
      for (const name of COMPARED) addTo(result[name][family], valueOf(name, view), seed);
    });
  eachSeed(run, visit, report);
  return result;
}
