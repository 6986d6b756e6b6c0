import type { Model } from '../models/model.ts';
import { logFactorial } from '../numbers/product.ts';
import type { Parameter } from '../tree/measure.ts';
import type { Moments } from './series.ts';

export const EULER_GAMMA = 0.5772156649015329;
export const ZETA_2 = Math.PI ** 2 / 6;
const { E, LN2, log } = Math;

/** In the limit, the chance that a strong tree's root has k children. It is exact for k < n. */
export function strongArityChance(k: number): number {
  return k < 2 ? 0 : 2 * k * Math.exp(-logFactorial(k + 1));
}

/** In the limit, the chance that a weak tree's first block holds j gaps. Its last block has the same law. */
export function weakBlockChance(j: number): number {
  return j < 1 ? 0 : LN2 ** j * Math.exp(-logFactorial(j));
}

/** What a parameter does as n grows. */
export interface Asymptotics {
  /** A Gaussian once centred and scaled, or the chance of each value, where a limit law is known. */
  law?: 'gaussian' | ((k: number) => number);
  mean(n: number): number;
  variance(n: number): number;
  /** The paper's formula, where it differs from the right one. */
  printed?: Partial<Record<keyof Moments, (n: number) => number>>;
}

const allAtZero = (k: number): number => (k === 0 ? 1 : 0);

const STRONG_NODES: Asymptotics = {
  law: 'gaussian',
  mean: (n) => n - log(n) - EULER_GAMMA + 1 / 2,
  variance: (n) => log(n) + EULER_GAMMA - ZETA_2 - 1 / 4,
  printed: { variance: (n) => log(n) + EULER_GAMMA - ZETA_2 - 5 / 4 },
};

const weakRootLeaves = (n: number): number => (2 * LN2 * (2 + LN2)) / n;

export const ASYMPTOTICS: Record<Model, Record<Parameter, Asymptotics>> = {
  strong: {
    levels: STRONG_NODES,
    internalNodes: STRONG_NODES,
    rootArity: { law: strongArityChance, mean: () => 2 * E - 3, variance: () => 14 * E - 4 * E * E - 8 },
    rootLeaves: { law: allAtZero, mean: (n) => (2 * E) / n, variance: (n) => (2 * E) / n },
    binaryNodes: {
      law: 'gaussian',
      mean: (n) => n - 2 * log(n) + 7 / 3 - 2 * EULER_GAMMA,
      variance: (n) => 4 * (log(n) + EULER_GAMMA - ZETA_2) - 17 / 6,
    },
  },
  weak: {
    levels: { law: 'gaussian', mean: (n) => n / (2 * LN2), variance: (n) => (n * (1 - LN2)) / (2 * LN2) ** 2 },
    // The constants for internal and binary nodes are read off the exact moments at ten million leaves.
    internalNodes: {
      mean: (n) => n - LN2 * log(n) - 0.591,
      variance: (n) => LN2 * log(n) - 0.669,
      printed: { mean: (n) => n - log(n) },
    },
    rootArity: { law: (k) => weakBlockChance(k - 1), mean: () => 1 + 2 * LN2, variance: () => 2 * LN2 * (1 - LN2) },
    rootLeaves: { law: allAtZero, mean: weakRootLeaves, variance: weakRootLeaves },
    binaryNodes: { mean: (n) => n - 2 * LN2 * log(n) + 0.031, variance: (n) => 4 * LN2 * log(n) - 3.882 },
  },
};

export function gaussianDensity(x: number, { mean, variance }: Moments): number {
  return Math.exp(-((x - mean) ** 2) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
}
