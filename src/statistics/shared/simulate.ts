import { checkSize, InputError } from '../../core/inputError.ts';
import { addTo, type Tally } from '../../core/laws/tally.ts';
import { sample, type Model } from '../../core/models/model.ts';
import type { Report } from '../../core/report.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { grouped } from '../../core/words.ts';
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
interface Run {
  n: number;
  seed: number;
  from: number;
  to: number;
}

/** Reports the run's progress as its seeds are taken. */
function* seedsOf({ n, seed, from, to }: Run, report?: Report): Generator<number> {
  for (let index = from; index < to; index++) {
    yield seedOfTree(seed, index);
    if (n > 1_000 || index % 16 === 0) report?.((index + 1 - from) / (to - from));
  }
}

export interface Simulation extends Run {
  model: Model;
  parameter: StatisticName;
  /** Ends the run early, at the first tree with a value in this range. */
  until?: [number, number];
}

export function simulate(run: Simulation, report?: Report): Tally {
  const { model, parameter, n, until } = run;
  checkSimulation(n, run.to, run.seed);
  const tally: Tally = new Map();
  for (const seed of seedsOf(run, report)) {
    const value = valueOf(parameter, new TreeView(sample(model, n, { seed })));
    addTo(tally, value, seed);
    if (until && value >= until[0] && value <= until[1]) break;
  }
  return tally;
}

export function byName<Value>(
  names: StatisticName[],
  of: (name: StatisticName) => Value,
): Record<StatisticName, Value> {
  return Object.fromEntries(names.map((name) => [name, of(name)])) as Record<StatisticName, Value>;
}

/** A family of trees, with a tally of each of some statistics. */
export interface Tallied {
  name: string;
  tallies: Record<StatisticName, Tally>;
}

export function talliesOf(
  names: StatisticName[],
  run: Run,
  draw: (seed: number) => RankedTree,
  report: Report,
): Tallied['tallies'] {
  const tallies = byName(names, (): Tally => new Map());
  for (const seed of seedsOf(run, report)) {
    const view = new TreeView(draw(seed));
    for (const name of names) addTo(tallies[name], valueOf(name, view), seed);
  }
  return tallies;
}

/** The families that are compared. An infinite bias gives Yule's model. */
export const FAMILIES = [
  { name: 'Strong', model: 'strong', bias: 1 },
  { name: 'Weak', model: 'weak', bias: 1 },
  { name: 'Yule', model: 'strong', bias: Infinity },
] as const;

export const COMPARED = STATISTIC_NAMES.filter((name) => STATISTICS[name].compared);

export function compare(run: Run, report?: Report): Tallied[] {
  checkSimulation(run.n, FAMILIES.length * run.to, run.seed);
  return FAMILIES.map(({ name, model, bias }, i) => {
    const draw = (seed: number): RankedTree => sample(model, run.n, { seed, bias });
    return { name, tallies: talliesOf(COMPARED, run, draw, (done) => report?.((i + done) / FAMILIES.length)) };
  });
}
