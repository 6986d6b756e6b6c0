import { logFactorial } from '../numbers/product.ts';
import type { Moments } from './series.ts';

export const EULER_GAMMA = 0.5772156649015329;
export const ZETA_2 = Math.PI ** 2 / 6;

/** A weak tree has n − ln 2 · ln n − c + o(1) internal nodes on average. This is c, which docs/mathematics.md derives. */
export const WEAK_NODES_CONSTANT =
  1 + EULER_GAMMA * Math.LN2 - ZETA_2 / 2 - Math.LN2 ** 2 / 2 - Math.LN2 * Math.log(Math.LN2);

/** In the limit, the chance that a strong tree's root has k children. It is exact for k < n. */
export function strongArityChance(k: number): number {
  return k < 2 ? 0 : 2 * k * Math.exp(-logFactorial(k + 1));
}

/** In the limit, the chance that a weak tree's first block holds j gaps. Its last block has the same law. */
export function weakBlockChance(j: number): number {
  return j < 1 ? 0 : Math.LN2 ** j * Math.exp(-logFactorial(j));
}

/** Σ 1/i and Σ 1/i² over i = 1..n, by the Euler–Maclaurin formula once that is as accurate as the sums. */
export function harmonic(n: number): [number, number] {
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

export function gaussianDensity(x: number, { mean, variance }: Moments): number {
  return Math.exp(-((x - mean) ** 2) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
}
