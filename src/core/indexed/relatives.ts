import { earliestGap, nextBelow, previousBelow, type Minima } from './minima.ts';

/** The leaves under a node. A leaf is the clade of itself alone. */
export interface Clade {
  firstLeaf: number;
  lastLeaf: number;
}

export interface TreeNode extends Clade {
  level: number;
  firstGap: number;
  lastGap: number;
}

/** The internal node that a gap belongs to. */
export function nodeAt(minima: Minima, gap: number): TreeNode {
  const level = minima[0][gap];
  const firstLeaf = previousBelow(minima, gap, level) + 1;
  const lastLeaf = nextBelow(minima, gap, level);
  const firstGap = nextBelow(minima, firstLeaf, level + 1);
  return { level, firstLeaf, lastLeaf, firstGap, lastGap: previousBelow(minima, lastLeaf - 1, level + 1) };
}

/** The node at the top of a clade of two leaves or more. */
export function nodeOver(minima: Minima, { firstLeaf, lastLeaf }: Clade): TreeNode {
  return nodeAt(minima, earliestGap(minima, firstLeaf, lastLeaf));
}

export function parentOf(minima: Minima, { firstLeaf, lastLeaf }: Clade): TreeNode | undefined {
  const left = minima[0][firstLeaf - 1] ?? 0;
  const right = minima[0][lastLeaf] ?? 0;
  return left || right ? nodeAt(minima, left > right ? firstLeaf - 1 : lastLeaf) : undefined;
}

/** The child of a node that holds a given leaf. */
export function childHolding(minima: Minima, { level }: TreeNode, leaf: number): Clade {
  return { firstLeaf: previousBelow(minima, leaf - 1, level + 1) + 1, lastLeaf: nextBelow(minima, leaf, level + 1) };
}
