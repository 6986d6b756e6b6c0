import { strongInternalNodes } from '../laws/strong.ts';

/**
 * The strong trees with n ≥ 2 leaves and 1, 2, … internal nodes, and the sums of neighbours in that row. Those are
 * the Stirling cycle numbers: the permutations of n with n, n − 1, …, 1 cycles.
 */
export function cycleRows(n: number): { trees: bigint[]; cycles: bigint[] } {
  const trees = strongInternalNodes(n).slice(1, n);
  return { trees, cycles: [...trees, 0n].map((count, i) => count + (trees[i - 1] ?? 0n)) };
}
