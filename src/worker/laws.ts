import { probabilitiesOf } from '../core/laws/ratio.ts';
import { momentsOfCounts, type Moments } from '../core/laws/series.ts';
import { momentsOfTally, type Tally } from '../core/laws/tally.ts';
import { MAX_ENUMERATED } from '../core/models/everyTree.ts';
import type { Report } from '../core/report.ts';
import type { RankedTree } from '../core/tree/tree.ts';
import { clamp } from '../drawing/arithmetic.ts';
import type { LawChoice } from '../formats/links/lawsLink.ts';
import { knownLaw } from '../statistics/laws/all.ts';
import type { KnownLaw } from '../statistics/laws/knownLaw.ts';
import { censusOf } from '../statistics/shared/census.ts';
import { distribution, maxDistributed, momentsAt } from '../statistics/shared/distribution.ts';
import { MAX_SIMULATION_SEED, simulate } from '../statistics/shared/simulate.ts';

interface Counts {
  counts: bigint[];
  probabilities: number[];
}

/** Everything that is known of one statistic at one size. */
export interface Law extends LawChoice, Moments {
  exact?: Counts;
  /** A tree with each value, where the counts come from going through every tree. */
  examples?: RankedTree[];
  /** The random trees that the moments are estimated from, where no law is known and the trees are too many. */
  sampled?: { trees: number; tally: Tally };
  /** The same probabilities from floats, in a first sketch of the law. */
  sketch?: number[];
  /** The paper's formula for the counts, where it differs from the right one. */
  printed?: Counts;
  /** The moments at each size, from the least. A point with `trees` is estimated from that many random ones. */
  trend: (Moments & { n: number; trees?: number })[];
  /** Whether the page keeps the law's formulas to itself. */
  hidden?: boolean;
}

/** The known law that a picture of these numbers may draw on. */
export function revealedLaw({ model, parameter, hidden }: Law): KnownLaw | undefined {
  return hidden ? undefined : knownLaw(model, parameter);
}

const TREND_STEPS = 36;

/** Sizes from 2, evenly spread on a logarithmic axis, with n among them. */
function trendSizes(n: number): number[] {
  const last = Math.max(n, 100);
  const spread = Array.from({ length: TREND_STEPS + 1 }, (_, i) => Math.round(2 * (last / 2) ** (i / TREND_STEPS)));
  return [...new Set([...spread, n])].sort((a, b) => a - b);
}

const withProbabilities = (counts: bigint[]): Counts => ({ counts, probabilities: probabilitiesOf(counts) });

/** Whether the exact counts take long enough that a sketch from floats should stand in for them. */
export function needsSketch({ model, parameter, n }: LawChoice): boolean {
  return knownLaw(model, parameter)?.sketch !== undefined && n > 300 && n <= maxDistributed(model, parameter);
}

/** Up to this size, going through every tree takes no noticeable time. */
const QUICKLY_ENUMERATED = 8;

/** Whether a figure can compute the law without the worker, so that it is ready for a slide or a printer. */
export function isQuickLaw({ model, parameter, n }: LawChoice): boolean {
  return n <= 100 && (!!knownLaw(model, parameter) || n <= QUICKLY_ENUMERATED || n > MAX_ENUMERATED[model]);
}

/** The sizes at which a trend is estimated, on its way to a larger n. */
const ESTIMATED_SIZES = [20, 50, 100, 200, 500, 1_000, 2_000, 5_000, 10_000];

/** With no known law, small sizes are gone through tree by tree and larger ones are sampled. */
function observedLaw({ model, parameter, n }: LawChoice, report?: Report): Law {
  const census = n <= MAX_ENUMERATED[model] ? censusOf(model, parameter, n, report) : undefined;
  const sizes = Array.from({ length: Math.max(census ? n : 0, QUICKLY_ENUMERATED) - 1 }, (_, i) => i + 2);
  const trend = sizes.map((size) => ({ n: size, ...momentsOfCounts(censusOf(model, parameter, size).counts) }));
  const common = { model, parameter, n, trend };
  if (census) {
    const { counts, examples } = census;
    return { ...common, ...momentsOfCounts(counts), exact: withProbabilities(counts), examples };
  }
  const estimate = (size: number, leavesInAll: number, progress?: Report): Required<Law>['sampled'] => {
    const trees = clamp(Math.floor(leavesInAll / size), 10, 10_000);
    // The last seed keeps these trees apart from those that the user draws.
    const run = { model, parameter, n: size, seed: MAX_SIMULATION_SEED, from: 0, to: trees };
    return { trees, tally: simulate(run, progress) };
  };
  const sampled = estimate(n, 1_000_000, report);
  const estimates = [...ESTIMATED_SIZES.filter((size) => size < n), n].map((size) => {
    const { trees, tally } = size === n ? sampled : estimate(size, 200_000);
    return { n: size, trees, ...momentsOfTally(tally) };
  });
  return { ...common, ...momentsOfTally(sampled.tally), sampled, trend: [...trend, ...estimates] };
}

export function law({ model, parameter, n, sketch }: LawChoice & { sketch?: boolean }, report?: Report): Law {
  const known = knownLaw(model, parameter);
  if (!known) return observedLaw({ model, parameter, n }, report);
  const sizes = trendSizes(n);
  const moments = momentsAt(model, parameter, sizes, report);
  const trend = sizes.map((size, i) => ({ n: size, ...moments[i] }));
  const result: Law = { model, parameter, n, ...moments[sizes.indexOf(n)], trend };
  if (n > known.maxCounted) return result;
  if (sketch) return { ...result, sketch: known.sketch?.(n) };
  const counts = distribution(model, parameter, n, report);
  result.exact = withProbabilities(counts);
  if (known.printedCounts) result.printed = withProbabilities(known.printedCounts(counts));
  return result;
}
