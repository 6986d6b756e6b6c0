// The tree of all strong trees: each tree with i − 1 leaves has i successors, one for each draw of Algorithm 1.
import { drawChances } from '../strong/algorithm1.ts';
import { countStrong } from '../strong/count.ts';

/** The way into a strong tree from the tree with one leaf fewer. */
export interface Branch {
  leaves: number;
  rank: bigint;
  parent: bigint;
  /** The last digit of the rank, which is the draw less 1. */
  digit: number;
  /** The chance of this draw, once the parent is reached. */
  chance: number;
}

export function branchOf(leaves: number, rank: bigint, bias: number): Branch {
  if (leaves <= 2) return { leaves, rank, parent: 0n, digit: 0, chance: 1 };
  const digit = Number(rank % BigInt(leaves));
  const { split, widen } = drawChances(leaves, bias);
  return { leaves, rank, parent: rank / BigInt(leaves), digit, chance: digit === leaves - 1 ? widen : split };
}

/** The branches that lead to a tree, from the one with 2 leaves on. */
export function pathTo(n: number, rank: bigint, bias: number): Branch[] {
  const path = [branchOf(n, rank, bias)];
  while (path[0].leaves > 2) path.unshift(branchOf(path[0].leaves - 1, path[0].parent, bias));
  return path;
}

/** The chance that a walk ends at this tree. */
export function walkChance(n: number, rank: bigint, bias: number): number {
  return pathTo(n, rank, bias).reduce((product, { chance }) => product * chance, 1);
}

/** How many trees with n leaves descend from one with fewer: the place value of that one's digit. */
export function placeValue(n: number, leaves: number): bigint {
  return countStrong(n) / countStrong(leaves);
}

/** The rank whose path goes through a branch, and then on by the same draws as before. */
export function rerouted(n: number, rank: bigint, through: Branch): bigint {
  const place = placeValue(n, through.leaves);
  return through.rank * place + (rank % place);
}
