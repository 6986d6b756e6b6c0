import { blocksOf } from './blocks.ts';
import { nameOf, packNames, type Names } from './names.ts';
import { timeRangeOf, type Times } from './times.ts';
import { closeUp, levelCount, type RankedTree } from './tree.ts';

export interface NamedTree {
  tree: RankedTree;
  names?: Names;
  times?: Times;
}

/** The names of some of the leaves. The entry −1 gives an empty name. */
function namesAt(names: Names, leaves: number[]): Names {
  const quoted = names.quoted && Uint8Array.from(leaves, (leaf) => names.quoted![leaf] ?? 0);
  return { ...packNames(leaves.map((leaf) => (leaf < 0 ? '' : nameOf(names, leaf)))), quoted };
}

/**
 * The tree as it stood when it had that many leaves. Gaps appear level by level, and from the left within a level.
 * A leaf that has yet to split is the ancestor of several named leaves, so it has no name. Lines end when the next level starts.
 */
export function ancestorOf({ tree, names, times }: NamedTree, leaves: number): NamedTree {
  const { gaps } = tree;
  if (leaves > gaps.length) return { tree, names, times };
  const appeared = new Uint8Array(gaps.length);
  for (const gap of blocksOf(tree).order.subarray(0, leaves - 1)) appeared[gap] = 1;
  const kept = gaps.map((_, gap) => gap).filter((gap) => appeared[gap]);
  // The finished tree's leaf that each one is, or −1.
  const finals = Array.from({ length: leaves }, (_, leaf) => {
    const [first, last] = [(kept[leaf - 1] ?? -1) + 1, kept[leaf] ?? gaps.length];
    return first === last ? first : -1;
  });
  const ancestor = { gaps: kept.map((gap) => gaps[gap]) };
  const levels = levelCount(ancestor);
  const now = times && (times.levels[levels] ?? timeRangeOf(times)[1]);
  return {
    tree: ancestor,
    names: names && namesAt(names, finals),
    times: times && {
      levels: times.levels.slice(0, levels),
      leaves: Float64Array.from(finals, (leaf) => Math.min(times.leaves[leaf] ?? now, now!)),
    },
  };
}

/** The leaves first..last as a tree of their own, with its levels renumbered and its times from its own root. */
export function cladeTree({ tree, names, times }: NamedTree, first: number, last: number): NamedTree {
  const letters = tree.gaps.subarray(first, last);
  const clade = closeUp(letters.slice(), levelCount(tree));
  const levels = new Float64Array(levelCount(clade));
  if (times) clade.gaps.forEach((level, gap) => (levels[level - 1] = times.levels[letters[gap] - 1]));
  const leaves = names && Array.from({ length: last - first + 1 }, (_, leaf) => first + leaf);
  const origin = levels[0] ?? times?.leaves[first];
  return {
    tree: clade,
    names: leaves && namesAt(names, leaves),
    times: times && {
      levels: levels.map((time) => time - origin),
      leaves: times.leaves.slice(first, last + 1).map((time) => time - origin),
    },
  };
}
