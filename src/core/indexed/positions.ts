import type { RankedTree } from '../tree/tree.ts';

/**
 * Each internal node's position across the tree: over its middle child, or midway between the middle two. Leaf i is at
 * i + ½. The entry at a node's first gap holds the offset from that gap, so that 32 bits are precise enough.
 */
export function positionsOf({ gaps }: RankedTree): Float32Array {
  const positions = new Float32Array(gaps.length);
  // The children of the open nodes wait in one list. Each open node has its level, first gap and first child's index.
  const children: number[] = [];
  const open = [0, 0, 0];
  let [top, waiting] = [0, 0];
  for (let g = 0; g <= gaps.length; g++) {
    const level = g < gaps.length ? gaps[g] : 0;
    children[waiting++] = g + 0.5;
    for (; open[top] > level; top -= 3) {
      const first = open[top + 2];
      const position = (children[(first + waiting - 1) >> 1] + children[(first + waiting) >> 1]) / 2;
      positions[open[top + 1]] = position - open[top + 1];
      children[first] = position;
      waiting = first + 1;
    }
    if (open[top] < level) {
      top += 3;
      open[top] = level;
      open[top + 1] = g;
      open[top + 2] = waiting - 1;
    }
  }
  return positions;
}
