import { total } from '../numbers/total.ts';
import { ratio } from './ratio.ts';

export interface Moments {
  mean: number;
  variance: number;
}

/** The series here fall like 1/k!, so the terms past this one do not show in a float. */
const LAST_TERM = 24;

/** The mean of f(k) under a law whose tail falls like 1/k!. */
export function expectation(chance: (k: number) => number, f: (k: number) => number): number {
  let sum = 0;
  for (let k = LAST_TERM; k >= 0; k--) sum += chance(k) * f(k);
  return sum;
}

/** From the mean of X and the mean of X(X − 1). */
export function fromFactorialMoments(mean: number, pairs: number): Moments {
  return { mean, variance: pairs + mean - mean * mean };
}

/** The sums are taken in BigInt, so a small variance beside a large mean loses no digits. */
export function momentsOfCounts(counts: readonly bigint[]): Moments {
  const [all, first, second] = [0n, 1n, 2n].map((power) => total(counts.map((count, k) => count * BigInt(k) ** power)));
  return { mean: ratio(first, all), variance: ratio(all * second - first * first, all * all) };
}

/** Up to this size the moments come from the counts. Past it, what the formulas leave out is below 10⁻²⁰. */
export const MOMENTS_FROM_COUNTS = 24;
