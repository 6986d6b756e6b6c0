// The triangle of a quantity's counts, and a guess at its mean or at a column, as a formula in n.
import Fraction from 'fraction.js';
import { attempt } from '../../core/inputError.ts';
import { readFormula } from './formula.ts';
import { countsBy, type Joint } from './relation.ts';

export interface TriangleRow {
  n: number;
  counts: Map<string, number>;
  trees: number;
  /** The sum of the quantity over all the trees. */
  sum: Fraction;
}

export function rowOf({ n, cells }: Joint): TriangleRow {
  return {
    n,
    counts: countsBy(cells, ({ x }) => x),
    trees: cells.reduce((trees, { count }) => trees + count, 0),
    sum: cells.reduce((sum, { x, count }) => sum.add(new Fraction(x).mul(count)), new Fraction(0)),
  };
}

/** The column that holds the total of each row. */
export const ALL_TREES = 'all';

/** A formula in n alone, at one size. It may have no value there, as 1/(n − 2) has none at 2. */
export function guessAt(text: string, n: number): string | undefined {
  return attempt(() => readFormula(text, []).valueAt(n).toFraction()).value;
}

/** What a guess aims at: the mean, or else the number of trees in a column, whose value may be a formula in n. */
export function truthOf({ n, counts, trees, sum }: TriangleRow, column?: string): string {
  if (column === undefined) return sum.div(trees).toFraction();
  return String(column === ALL_TREES ? trees : (counts.get(guessAt(column, n) ?? '') ?? 0));
}
