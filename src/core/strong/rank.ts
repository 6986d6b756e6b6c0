// Strong trees are ordered by their draws, the last changing fastest: a rank is the draws read as mixed-radix digits.
import type { RankedTree } from '../tree/tree.ts';
import { drawsOf, treeOfDraws } from './algorithm1.ts';
import { checkStrong } from './ties.ts';

export const MAX_STRONG_RANK = 10_000;

export function rankStrong(tree: RankedTree): bigint {
  checkStrong(tree);
  const draws = drawsOf(tree);
  let rank = 0n;
  for (let i = 3; i <= draws.length; i++) rank = rank * BigInt(i) + BigInt(draws[i - 1] - 1);
  return rank;
}

export function unrankStrong(n: number, rank: bigint): RankedTree {
  const draws = new Uint32Array(n);
  for (let i = n; i >= 1; i--) {
    draws[i - 1] = i <= 2 ? i : Number(rank % BigInt(i)) + 1;
    rank /= BigInt(i);
  }
  return treeOfDraws(draws);
}
