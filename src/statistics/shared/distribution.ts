// The exact counts, moments and examples of the statistics whose law is known.
import { checkSize, InputError } from '../../core/inputError.ts';
import { MOMENTS_FROM_COUNTS, momentsOfCounts, type Moments } from '../../core/laws/series.ts';
import { MAX_ENUMERATED } from '../../core/models/everyTree.ts';
import { checkModel, type Model } from '../../core/models/model.ts';
import type { Report } from '../../core/report.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { STATISTIC_NAMES, type StatisticName } from '../all.ts';
import { knownLaw, LAWS } from '../laws/all.ts';
import type { KnownLaw } from '../laws/knownLaw.ts';

function lawOrRefusal(model: Model, name: StatisticName): KnownLaw {
  checkModel(model);
  const known = STATISTIC_NAMES.filter((other) => knownLaw(model, other));
  if (!known.includes(name))
    throw new InputError(`The parameter is one of ${known.join(', ')}, not “${String(name)}”.`);
  return knownLaw(model, name)!;
}

/** The largest size at which a statistic's counts are exact, by its law or else by going through every tree. */
export function maxDistributed(model: Model, name: StatisticName): number {
  return knownLaw(model, name)?.maxCounted ?? MAX_ENUMERATED[model];
}

/** Entry k is how many trees with n leaves have the value k. The list stops at the largest value that occurs. */
export function distribution(model: Model, name: StatisticName, n: number, report?: Report): bigint[] {
  const law = lawOrRefusal(model, name);
  checkSize(n, law.maxCounted, `this exact distribution of ${model} trees`);
  if (n === 1) return [1n];
  const counts = law.counts(n, report);
  while (counts.at(-1) === 0n) counts.pop();
  return counts;
}

/** The mean and variance at each of the sizes, exact but for the rounding of floats, at any size of tree. */
export function momentsAt(model: Model, name: StatisticName, sizes: readonly number[], report?: Report): Moments[] {
  for (const n of sizes) checkSize(n);
  const small = (n: number): Moments => momentsOfCounts(distribution(model, name, n));
  const large = sizes.filter((n) => n > MOMENTS_FROM_COUNTS);
  const ofLarge = lawOrRefusal(model, name).moments(large, small, report);
  return sizes.map((n) => ofLarge[large.indexOf(n)] ?? small(n));
}

interface Values {
  from: number;
  to: number;
}

function firstValue(name: StatisticName, n: number, { from, to }: Values): number | undefined {
  for (let k = Math.max(from, 0); k <= Math.min(to, n); k++) {
    if (n === 1 ? k === 0 : LAWS[name]?.example?.occurs(n, k)) return k;
  }
  return undefined;
}

export function occursWithin(name: StatisticName, n: number, values: Values): boolean {
  return firstValue(name, n, values) !== undefined;
}

/** A tree with n leaves and one of the values, if the statistic has a rule that builds one. */
export function exampleWithin(name: StatisticName, n: number, values: Values): RankedTree | undefined {
  const k = firstValue(name, n, values);
  return k === undefined ? undefined : { gaps: new Uint32Array(n - 1).map((_, i) => LAWS[name]!.example!.level(i, k)) };
}
