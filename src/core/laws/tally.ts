import type { Moments } from './series.ts';

/** For each value met in a simulation, how many trees had it, and the seed of the first one. */
export type Tally = Map<number, { count: number; seed: number }>;

export function addTo(tally: Tally, value: number, seed: number, count: number = 1): void {
  const entry = tally.get(value);
  if (entry) entry.count += count;
  else tally.set(value, { count, seed });
}

export function merged(earlier: Tally, later: Tally): Tally {
  const tally: Tally = new Map();
  for (const [value, { count, seed }] of [...earlier, ...later]) addTo(tally, value, seed, count);
  return tally;
}

/** The sample's mean and its unbiased variance, which is NaN for a single tree. */
export function momentsOfTally(tally: Tally): Moments {
  const sum = (f: (value: number) => number): number =>
    [...tally].reduce((sofar, [value, { count }]) => sofar + count * f(value), 0);
  const trees = sum(() => 1);
  const mean = sum((value) => value) / trees;
  return { mean, variance: sum((value) => (value - mean) ** 2) / (trees - 1) };
}
