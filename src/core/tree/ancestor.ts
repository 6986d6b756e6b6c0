import { nameOf, packNames, type Names } from './names.ts';
import { levelCount, type RankedTree } from './tree.ts';

export interface NamedTree {
  tree: RankedTree;
  names?: Names;
}

/**
 * The tree as it stood when it had that many leaves. Gaps appear level by level, and from the left within a level.
 * A leaf that has yet to split is the ancestor of several named leaves, so it has no name.
 */
export function ancestorOf({ tree, names }: NamedTree, leaves: number): NamedTree {
  const { gaps } = tree;
  if (leaves > gaps.length) return { tree, names };
  const places = new Uint32Array(levelCount(tree) + 1);
  for (const level of gaps) places[level]++;
  for (let level = 1, left = leaves - 1; level < places.length; left -= places[level++]) {
    places[level] = Math.min(places[level], left);
  }
  const kept = gaps.map((_, gap) => gap).filter((gap) => places[gaps[gap]] > 0 && places[gaps[gap]]--);
  const nameAt = (leaf: number): string => {
    const [first, last] = [(kept[leaf - 1] ?? -1) + 1, kept[leaf] ?? gaps.length];
    return first === last ? nameOf(names!, first) : '';
  };
  return {
    tree: { gaps: kept.map((gap) => gaps[gap]) },
    names: names && packNames(Array.from({ length: leaves }, (_, leaf) => nameAt(leaf))),
  };
}
