import { scratch } from '../numbers/scratch.ts';
import { levelCount, type RankedTree } from './tree.ts';

/** The gaps in their order of appearance: by level, then from the left. Level ℓ is `order[end[ℓ − 1]..end[ℓ])`. */
export interface Blocks {
  readonly order: Uint32Array;
  readonly end: Uint32Array;
}

/**
 * Sorts the gaps by level, through a linked list for each. Most levels of a huge tree have one gap, so this jumps about
 * in memory once for each gap, where a counting sort would do so three times. It uses scratch slot 0.
 */
export function blocksOf(tree: RankedTree): Blocks {
  const { gaps } = tree;
  // A link is twice a gap's number from 1, plus 1 if its level has a further gap. `end` first holds each list's head.
  const end = new Uint32Array(levelCount(tree) + 1);
  const next = scratch(0, gaps.length);
  for (let g = gaps.length - 1; g >= 0; g--) {
    const head = (next[g] = end[gaps[g]]);
    // Using the sign bit avoids a branch, which would have to wait for each read from memory.
    end[gaps[g]] = 2 * (g + 1) + (-head >>> 31);
  }
  const order = new Uint32Array(gaps.length);
  for (let level = 1, placed = 0; level < end.length; level++) {
    for (let link = end[level]; link > 0;) {
      const gap = (order[placed++] = (link >>> 1) - 1);
      link = link & 1 ? next[gap] : 0;
    }
    end[level] = placed;
  }
  return { order, end };
}

/** The gaps of one level, from the left, as a view that copies nothing. */
export function blockAt({ order, end }: Blocks, level: number): Uint32Array {
  return order.subarray(end[level - 1], end[level]);
}

/** How many of the increasing numbers are below a bound. */
export function countBelow(sorted: Uint32Array, bound: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}
