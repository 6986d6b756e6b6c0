import { checkSize } from '../inputError.ts';
import { logFactorial, product } from '../numbers/product.ts';

export const MAX_STRONG_COUNT = 50_000;

/** n!/2, and 1 for a lone leaf. */
export function countStrong(n: number): bigint {
  checkSize(n, MAX_STRONG_COUNT, 'an exact count of strong trees');
  return product(3, n);
}

export function log10CountStrong(n: number): number {
  return n <= 2 ? 0 : (logFactorial(n) - Math.LN2) / Math.LN10;
}
