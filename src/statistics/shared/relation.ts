// What the joint counts of two quantities X and Y say: whether X = ±Y + an + b on every tree, in law only, or not at all.
import Fraction from 'fraction.js';
import { ratio } from '../../core/laws/ratio.ts';
import type { RankedTree } from '../../core/tree/tree.ts';

/** How many trees have X = x and Y = y, and one such tree. Values are written as fractions in lowest terms. */
export interface JointCell {
  x: string;
  y: string;
  count: number;
  tree: RankedTree;
}

export interface Joint {
  n: number;
  cells: JointCell[];
}

/** Turns Y into sign × Y + an + b. */
export interface Shift {
  sign: number;
  a: Fraction;
  b: Fraction;
}

export type Verdict =
  | { relation: 'equal'; shift: Shift }
  /** `cell` holds a smallest tree on which they differ. */
  | { relation: 'same-law'; shift: Shift; n: number; cell: JointCell }
  /** `counts` are of X and Y as they stand, and only one of them has the value in `cell`. No shift fits all the sizes up to `ruledOutAt`. */
  | { relation: 'neither'; n: number; value: string; counts: [number, number]; cell: JointCell; ruledOutAt: number };

/** The different values, from the least. */
export function inOrder(values: string[]): string[] {
  const fractions = [...new Set(values)].map((value) => new Fraction(value));
  return fractions.sort((a, b) => a.compare(b)).map((value) => value.toFraction());
}

/** How many trees have each value. */
export function countsBy(cells: JointCell[], valueOf: (cell: JointCell) => string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const cell of cells) {
    const value = valueOf(cell);
    counts.set(value, (counts.get(value) ?? 0) + cell.count);
  }
  return counts;
}

/** Pearson's correlation over the trees of one size, or NaN if X or Y is the same on all of them. */
export function correlationOf({ cells }: Joint): number {
  const weighted = (of: (i: number) => number): number => cells.reduce((sum, { count }, i) => sum + count * of(i), 0);
  const [xs, ys] = (['x', 'y'] as const).map((axis) => {
    // Values are moved and scaled as fractions, because a formula's may be too long for a float.
    const moved = cells.map((cell) => new Fraction(cell[axis]).sub(cells[0][axis]));
    const largest = moved.reduce((most, value) => (value.abs().gt(most) ? value.abs() : most));
    const values = moved.map(({ s, n, d }) => (n ? Number(s) * ratio(n * largest.d, d * largest.n) : 0));
    const mean = weighted((i) => values[i]) / weighted(() => 1);
    return values.map((value) => value - mean);
  });
  return weighted((i) => xs[i] * ys[i]) / Math.sqrt(weighted((i) => xs[i] ** 2) * weighted((i) => ys[i] ** 2));
}

export function shifted({ sign, a, b }: Shift, n: number, y: string): string {
  return new Fraction(y).mul(sign).add(a.mul(n)).add(b).toFraction();
}

/** The only shift of this sign that could fit, as it must carry Y's extreme value to X's least at the first two sizes. */
function shiftOf(sizes: Joint[], sign: number): Shift {
  const [first, second] = sizes.slice(0, 2).map(({ cells }) => {
    const extreme = inOrder(cells.map(({ y }) => y)).at(sign > 0 ? 0 : -1)!;
    // Rounding keeps a and b whole. A shift that needed it then fails to fit.
    return new Fraction(inOrder(cells.map(({ x }) => x))[0]).sub(new Fraction(extreme).mul(sign)).round();
  });
  const a = second.sub(first);
  return { sign, a, b: first.sub(a.mul(sizes[0].n)) };
}

/** The smallest size, and then value, at which X and the shifted Y have different counts. */
function firstDifference(sizes: Joint[], shift?: Shift): { n: number; value: string; counts: [number, number] } | void {
  for (const { n, cells } of sizes) {
    const xs = countsBy(cells, ({ x }) => x);
    const ys = countsBy(cells, ({ y }) => (shift ? shifted(shift, n, y) : y));
    const value = inOrder([...xs.keys(), ...ys.keys()]).find((one) => xs.get(one) !== ys.get(one));
    if (value !== undefined) return { n, value, counts: [xs.get(value) ?? 0, ys.get(value) ?? 0] };
  }
}

/** Judges two or more consecutive sizes. Equality is preferred to the same law, and then a shift to a reflection. */
export function verdictOf(sizes: Joint[]): Verdict {
  const shifts = [1, -1].map((sign) => shiftOf(sizes, sign));
  const failures = shifts.map((shift) => firstDifference(sizes, shift)?.n ?? 0);
  const matches = shifts
    .filter((_, i) => !failures[i])
    .map((shift): Verdict => {
      for (const { n, cells } of sizes) {
        const cell = cells.find(({ x, y }) => x !== shifted(shift, n, y));
        if (cell) return { relation: 'same-law', shift, n, cell };
      }
      return { relation: 'equal', shift };
    });
  const best = matches.find(({ relation }) => relation === 'equal') ?? matches[0];
  if (best) return best;
  const { n, value, counts } = firstDifference(sizes)!;
  const cell = sizes[n - sizes[0].n].cells.find(({ x, y }) => (x === value) !== (y === value))!;
  return { relation: 'neither', n, value, counts, cell, ruledOutAt: Math.max(...failures) };
}
