import { count } from '../models/model.ts';
import { product } from '../numbers/product.ts';

/** The Schröder trees with n leaves, by n s(n) = 3(2n − 3) s(n − 1) − (n − 3) s(n − 2). */
function countShapes(n: number): bigint {
  let [beforeLast, last] = [1n, 1n];
  for (let m = 3n; m <= n; m++) [beforeLast, last] = [last, (3n * (2n * m - 3n) * last - (m - 3n) * beforeLast) / m];
  return last;
}

/** How many of each family have n leaves. `binary` is the strong trees whose nodes all have two children. */
export const SEQUENCES = {
  shapes: countShapes,
  binary: (n) => product(1, n - 1),
  strong: (n) => count('strong', n),
  weak: (n) => count('weak', n),
} satisfies Record<string, (n: number) => bigint>;

export type Family = keyof typeof SEQUENCES;
