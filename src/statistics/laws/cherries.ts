import type { Laws } from './knownLaw.ts';

/** Splitting a leaf outside the k cherries makes one more. */
function yuleCounts(n: number): bigint[] {
  let counts = [0n, 1n];
  for (let m = 2; m < n; m++) {
    const before = counts;
    counts = Array.from(
      { length: ((m + 1) >> 1) + 1 },
      (_, k) => BigInt(2 * k) * (before[k] ?? 0n) + BigInt(m - 2 * (k - 1)) * (before[k - 1] ?? 0n),
    );
  }
  return counts;
}

export const cherriesLaws: Laws = {
  yule: (n) => (n <= 2_000 ? yuleCounts(n) : undefined),
};
