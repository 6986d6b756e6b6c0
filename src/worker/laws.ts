import { distribution, maxDistributed } from '../core/laws/distribution.ts';
import { momentsAt } from '../core/laws/moments.ts';
import { probabilitiesOf } from '../core/laws/ratio.ts';
import type { Moments } from '../core/laws/series.ts';
import { strongInternalNodeChances } from '../core/laws/strong.ts';
import type { Report } from '../core/report.ts';
import { surjectionsAfter } from '../core/weak/count.ts';
import type { LawChoice } from '../formats/links/lawsLink.ts';

interface Counts {
  counts: bigint[];
  probabilities: number[];
}

/** Everything that is known of one parameter at one size. */
export interface Law extends LawChoice, Moments {
  exact?: Counts;
  /** The same probabilities from floats, in a first sketch of the law. */
  sketch?: number[];
  /** The paper's formula for the counts, where it differs from the right one. */
  printed?: Counts;
  trend: (Moments & { n: number })[];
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
  return (
    model === 'strong' &&
    (parameter === 'levels' || parameter === 'internalNodes') &&
    n > 300 &&
    n <= maxDistributed(model, parameter)
  );
}

export function law({ model, parameter, n, sketch }: LawChoice & { sketch?: boolean }, report?: Report): Law {
  const sizes = trendSizes(n);
  const moments = momentsAt(model, parameter, sizes, report);
  const trend = sizes.map((size, i) => ({ n: size, ...moments[i] }));
  const result: Law = { model, parameter, n, ...moments[sizes.indexOf(n)], trend };
  if (n > maxDistributed(model, parameter)) return result;
  if (sketch) return { ...result, sketch: strongInternalNodeChances(n) };
  const counts = distribution(model, parameter, n, report);
  result.exact = withProbabilities(counts);
  // The paper's k! S(n + 1, k) is two rows further down the same triangle.
  if (model === 'weak' && parameter === 'levels')
    result.printed = withProbabilities(surjectionsAfter(surjectionsAfter(counts)));
  return result;
}
