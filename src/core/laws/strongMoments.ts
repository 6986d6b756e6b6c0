// The moments of strong trees past two dozen leaves. Draw i of Algorithm 1 widens with chance 1/i, whatever came before.
import type { Parameter } from '../tree/measure.ts';
import { ASYMPTOTICS, EULER_GAMMA, strongArityChance, ZETA_2 } from './limitLaws.ts';
import { expectation, fromFactorialMoments, type Moments } from './series.ts';

/** Σ 1/i and Σ 1/i² over i = 1..n, by the Euler–Maclaurin formula once that is as accurate as the sums. */
function harmonic(n: number): [number, number] {
  if (n > 2_000) {
    return [
      Math.log(n) + EULER_GAMMA + 1 / (2 * n) - 1 / (12 * n * n),
      ZETA_2 - 1 / n + 1 / (2 * n * n) - 1 / (6 * n ** 3),
    ];
  }
  let [h, h2] = [0, 0];
  for (let i = n; i > 0; i--) [h, h2] = [h + 1 / i, h2 + 1 / (i * i)];
  return [h, h2];
}

function internalNodes(n: number): Moments {
  const [h, h2] = harmonic(n);
  return { mean: n - h + 1 / 2, variance: h - h2 - 1 / 4 };
}

/** A node stays binary when the next draw does not widen it, so only neighbouring draws add covariances. */
function binaryNodes(n: number): Moments {
  const [h, h2] = harmonic(n);
  return { mean: n + 7 / 3 - 2 * h - 1 / n, variance: 4 * (h - h2) - 17 / 6 + 7 / n - 5 / (n * n) };
}

/** A root with k children has k − 1 leaves left at size k + 1. Two of them last with chance (k + 1)k / (n(n − 1)). */
function rootLeaves(n: number): Moments {
  const pairs = expectation(strongArityChance, (k) => (k - 1) * (k - 2) * (k + 1) * k) / (n * (n - 1));
  return fromFactorialMoments((2 * Math.E) / n, pairs);
}

function rootArity(n: number): Moments {
  const { mean, variance } = ASYMPTOTICS.strong.rootArity;
  return { mean: mean(n), variance: variance(n) };
}

export const STRONG_MOMENTS: Record<Parameter, (n: number) => Moments> = {
  levels: internalNodes,
  internalNodes,
  rootArity,
  rootLeaves,
  binaryNodes,
};
