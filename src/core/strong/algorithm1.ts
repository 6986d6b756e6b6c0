// Algorithm 1 grows a strong tree a leaf at a time. For leaf i it draws k in 1..i: k = i widens the newest node,
// and any other k splits leaf k into a new node. Here `draws[i − 1]` is the draw for leaf i. The first two leaves
// involve no choice, and their draws are written 1 and 2.
import { afterInsertions } from '../numbers/insertions.ts';
import { scratch } from '../numbers/scratch.ts';
import { Slots } from '../numbers/slots.ts';
import { blocksOf, type Blocks } from '../tree/blocks.ts';
import type { RankedTree } from '../tree/tree.ts';

/** The tree that the draws grow, in O(n log n). */
export function treeOfDraws(draws: Uint32Array): RankedTree {
  const n = draws.length;
  // For each gap in its order of appearance, its level and how many gaps lie on its left at that moment.
  const levels = new Uint32Array(n - 1).fill(1);
  const before = scratch(0, n - 1);
  for (let i = 3; i <= n; i++) {
    const widens = draws[i - 1] === i;
    before[i - 2] = widens ? before[i - 3] + 1 : draws[i - 1] - 1;
    levels[i - 2] = widens ? levels[i - 3] : levels[i - 3] + 1;
  }
  return { gaps: afterInsertions(levels, before) };
}

/** The draws that grow a strong tree, in O(n log n). */
export function drawsOf(tree: RankedTree, { order, end }: Blocks = blocksOf(tree)): Uint32Array {
  const draws = new Uint32Array(order.length + 1);
  const slots = new Slots(order.length);
  for (let level = end.length - 1; level >= 1; level--) {
    for (let born = end[level] - 1; born >= end[level - 1]; born--) {
      const before = slots.take(order[born]);
      draws[born + 1] = born === end[level - 1] && level > 1 ? before + 1 : born + 2;
    }
  }
  draws[0] = 1;
  return draws;
}

/** The chances of the draw for leaf i under a bias: that of each of the i − 1 splits, and that of widening. */
export function drawChances(i: number, bias: number): { split: number; widen: number } {
  return { split: 1 / (1 / bias + i - 1), widen: 1 / (1 + (i - 1) * bias) };
}
