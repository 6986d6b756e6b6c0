import { checkSize } from '../inputError.ts';
import { logFactorial } from '../numbers/product.ts';
import { total } from '../numbers/total.ts';

export const MAX_WEAK_COUNT = 2_000;

// The last row of the triangle k! S(m, k), and the sums of all rows so far. They are kept between calls.
let row: bigint[] = [1n];
const orderedBell: bigint[] = [1n];

/** Row m + 1 of the triangle k! S(m, k), from row m. */
export function surjectionsAfter(above: readonly bigint[]): bigint[] {
  return Array.from({ length: above.length + 1 }, (_, k) => BigInt(k) * ((above[k] ?? 0n) + (above[k - 1] ?? 0n)));
}

/** The ordered Bell number B(n − 1). */
export function countWeak(n: number): bigint {
  checkSize(n, MAX_WEAK_COUNT, 'an exact count of weak trees');
  while (orderedBell.length < n) {
    row = surjectionsAfter(row);
    orderedBell.push(total(row));
  }
  return orderedBell[n - 1];
}

/** From B(m) ≈ m! / (2 (ln 2)^(m+1)), whose relative error shrinks about ninefold with each further leaf. */
export function log10CountWeak(n: number): number {
  return (logFactorial(n - 1) - Math.LN2 - n * Math.log(Math.LN2)) / Math.LN10;
}
