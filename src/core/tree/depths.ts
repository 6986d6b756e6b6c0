import type { RankedTree } from './tree.ts';

/** For each gap, how many internal nodes lie on the path from the root to the gap's node, both included. */
export function depthsOf({ gaps }: RankedTree): Uint32Array {
  // A node adds 1 to every gap between its outermost leaves. Mark where each such stretch starts and stops, then sum.
  const change = new Uint32Array(gaps.length); // A negative change wraps round, and the sums come out right.
  const open = new Uint32Array(gaps.length + 1); // The latest gap of each node whose stretch has not stopped.
  let top = 0;
  for (let g = 0; g < gaps.length; g++) {
    const level = gaps[g];
    for (; top > 0 && gaps[open[top]] > level; top--) change[g]--;
    if (top === 0) change[top++]++;
    else if (gaps[open[top]] < level) change[open[top++] + 1]++;
    open[top] = g;
  }
  for (let g = 1; g < gaps.length; g++) change[g] += change[g - 1];
  return change;
}

/** A text that two trees share exactly when they have the same shape. */
export function shapeKey(tree: RankedTree): string {
  return depthsOf(tree).join();
}
