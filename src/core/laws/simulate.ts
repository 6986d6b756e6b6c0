import { InputError } from '../inputError.ts';
import { checkSize } from '../limits.ts';
import { sample, type Model } from '../models/model.ts';
import { grouped } from '../numbers/digits.ts';
import type { Report } from '../report.ts';
import { measure, type Parameter } from '../tree/measure.ts';
import { balanceOf, STATISTICS, type Statistic } from './balance.ts';
import { addTo, type Tally } from './tally.ts';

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
  parameter: Parameter;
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
    const value = measure(sample(model, n, { seed }))[parameter];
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

/** For each statistic, a tally for each family in turn. */
export type Comparison = Record<Statistic, Tally[]>;

export function compare(run: Run, report?: Report): Comparison {
  checkSimulation(run.n, FAMILIES.length * run.to, run.seed);
  const blank = (): Tally[] => FAMILIES.map(() => new Map());
  const result: Comparison = { height: blank(), cherries: blank(), sackin: blank() };
  const visit = (seed: number): void =>
    FAMILIES.forEach(({ model, bias }, family) => {
      const balance = balanceOf(sample(model, run.n, { seed, bias }));
      for (const statistic of STATISTICS) addTo(result[statistic][family], balance[statistic], seed);
    });
  eachSeed(run, visit, report);
  return result;
}
