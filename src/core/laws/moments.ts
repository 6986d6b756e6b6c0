import { checkSize } from '../limits.ts';
import type { Model } from '../models/model.ts';
import { total } from '../numbers/total.ts';
import type { Report } from '../report.ts';
import type { Parameter } from '../tree/measure.ts';
import { distribution } from './distribution.ts';
import { ratio } from './ratio.ts';
import type { Moments } from './series.ts';
import { STRONG_MOMENTS } from './strongMoments.ts';
import { walkNodeMoments, WEAK_MOMENTS } from './weakMoments.ts';

/** The sums are taken in BigInt, so a small variance beside a large mean loses no digits. */
export function momentsOfCounts(counts: readonly bigint[]): Moments {
  const [all, first, second] = [0n, 1n, 2n].map((power) => total(counts.map((count, k) => count * BigInt(k) ** power)));
  return { mean: ratio(first, all), variance: ratio(all * second - first * first, all * all) };
}

/** Up to this size the moments come from the counts. Past it, what the formulas leave out is below 10⁻²⁰. */
const COUNTED = 24;

/** The mean and variance at each of the sizes, exact but for the rounding of floats, at any size of tree. */
export function momentsAt(model: Model, parameter: Parameter, sizes: readonly number[], report?: Report): Moments[] {
  for (const n of sizes) checkSize(n);
  const counted = (n: number): Moments => momentsOfCounts(distribution(model, parameter, n));
  let beyond: (n: number) => Moments;
  if (model === 'strong') beyond = STRONG_MOMENTS[parameter];
  else if (parameter === 'internalNodes' || parameter === 'binaryNodes') {
    const start = Array.from({ length: COUNTED }, (_, i) => counted(i + 1));
    const walked = walkNodeMoments(parameter, start, sizes, report);
    beyond = (n) => walked.get(n)!;
  } else beyond = WEAK_MOMENTS[parameter];
  return sizes.map((n) => (n <= COUNTED ? counted(n) : beyond(n)));
}
