import { depthsOf } from '../tree/depths.ts';
import { eachNode } from '../tree/nodes.ts';
import type { RankedTree } from '../tree/tree.ts';

export const STATISTICS = ['height', 'cherries', 'sackin'] as const;
export type Statistic = (typeof STATISTICS)[number];

/**
 * A leaf's depth is its number of edges from the root. The height is the largest depth, and the Sackin index is their
 * sum. A cherry is a node with exactly two children, both leaves.
 */
export function balanceOf(tree: RankedTree): Record<Statistic, number> {
  const result = { height: 0, cherries: 0, sackin: 0 };
  const depths = depthsOf(tree);
  for (let leaf = 0; leaf <= depths.length; leaf++) {
    // A leaf hangs from the deeper of the nodes over its two gaps.
    const depth = Math.max(leaf > 0 ? depths[leaf - 1] : 0, leaf < depths.length ? depths[leaf] : 0);
    result.sackin += depth;
    if (depth > result.height) result.height = depth;
  }
  eachNode(tree, (_level, arity, leafChildren) => {
    if (arity === 2 && leafChildren === 2) result.cherries++;
  });
  return result;
}
