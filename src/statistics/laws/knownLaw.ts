// What a file in this folder may hold, and the pieces that several of them share.
import type { Moments } from '../../core/laws/series.ts';
import type { Model } from '../../core/models/model.ts';
import type { Report } from '../../core/report.ts';

interface Formula {
  label: string;
  tex: string;
  /** The least size for which the formula holds, where that is above 1. */
  from?: number;
}

export interface Statement {
  /** What the law means, in one plain sentence. */
  meaning: string;
  lines: Formula[];
  /** The symbols, and what comes from the paper. */
  notes: string;
  correction?: { printed: string; note: string };
}

export interface Reason {
  /** The part of the argument that the lens shows. */
  picture: string;
  /** The part that needs analysis, if any. */
  analysis?: string;
}

/** What a statistic does as n grows. */
export interface Asymptotics {
  /** A Gaussian once centred and scaled, or the chance of each value, where a limit law is known. */
  law?: 'gaussian' | ((k: number) => number);
  mean(n: number): number;
  variance(n: number): number;
  /** The paper's formula, where it differs from the right one. */
  printed?: Partial<Record<keyof Moments, (n: number) => number>>;
}

/** What is known of a statistic in one model. */
export interface KnownLaw {
  /** Entry k is how many trees with n ≥ 2 leaves have the value k. */
  counts(n: number, report?: Report): bigint[];
  /** The largest size that `counts` takes. */
  maxCounted: number;
  /** The same law from floats, to show while `counts` works on a large size. */
  sketch?(n: number): number[];
  /** What the paper's formula gives in place of these counts, if it is misprinted. */
  printedCounts?(counts: bigint[]): bigint[];
  /** The exact moments at sizes above `MOMENTS_FROM_COUNTS`. `small` gives them up to that size. */
  moments(sizes: number[], small: (n: number) => Moments, report?: Report): Moments[];
  asymptotics: Asymptotics;
  /** How the trend plots a moment whose leading term would hide the others. */
  trend?: Partial<Record<keyof Moments, 'timesN' | 'overN' | 'fromN'>>;
  statement: Statement;
  reason: Reason;
}

/** A rule that builds a tree with n ≥ 2 leaves and the value k ≤ n, however rare. It is strong, so it serves both models. */
export interface Example {
  occurs(n: number, k: number): boolean;
  /** The level of gap i. */
  level(i: number, k: number): number;
}

export interface Laws extends Partial<Record<Model, KnownLaw>> {
  /** Entry k weighs the value k among Yule's trees with n ≥ 3 leaves, if that can be computed at this size. */
  yule?(n: number): bigint[] | undefined;
  example?: Example;
}

export const tex = String.raw;

export const GAUSSIAN: Formula = {
  label: 'Limit law',
  tex: tex`\frac{X - \mathbb{E}X}{\sqrt{\mathbb{V}X}} \to N(0, 1)`,
};
export const VANISHES: Formula = { label: 'Limit law', tex: tex`\mathbb{P}(X = 0) \to 1` };

export const ABOUT_T = 'In tₙ(u), the coefficient of uᵏ counts the trees with X = k.';
export const ABOUT_G = 'In G(z, u), the coefficient of zⁿuᵏ counts the trees with X = k.';
export const ABOUT_H = 'Hₙ is the sum of 1/i and Hₙ⁽²⁾ the sum of 1/i², for i = 1 to n, and γ is Euler’s constant.';
export const ABOUT_B = 'B(m) is the ordered Bell number.';

export const FIRST_BLOCK = 'The root is the first block alone, and the other gaps may be any ordered partition.';

/** The limit law of a statistic that is nearly always 0. */
export const allAtZero = (k: number): number => (k === 0 ? 1 : 0);

/** The law of a statistic that has only one value. It is a list with holes, as the value may be in the millions. */
export function always(value: number): bigint[] {
  return Object.assign([], { [value]: 1n });
}

/** A reason as a slide shows it: one sentence for each step, and last the part that needs analysis. */
export function pointsOf({ picture, analysis }: Reason): string[] {
  return [...picture.split(/(?<=\.) (?=[A-Z])/), ...(analysis ? [`Beyond the picture: ${analysis}`] : [])];
}
