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
