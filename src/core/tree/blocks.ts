import { levelCount, type RankedTree } from './tree.ts';

/** The gaps in their order of appearance: by level, then from the left. Level ℓ is `order[end[ℓ − 1]..end[ℓ])`. */
export interface Blocks {
  readonly order: Uint32Array;
  readonly end: Uint32Array;
}

/** A counting sort of the gaps by level. */
export function blocksOf(tree: RankedTree): Blocks {
  const { gaps } = tree;
  const levels = levelCount(tree);
  const end = new Uint32Array(levels + 2);
  for (let g = 0; g < gaps.length; g++) end[gaps[g] + 1]++;
  for (let level = 1; level <= levels; level++) end[level + 1] += end[level];
  const order = new Uint32Array(gaps.length);
  for (let g = 0; g < gaps.length; g++) order[end[gaps[g]]++] = g;
  return { order, end: end.subarray(0, levels + 1) };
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
