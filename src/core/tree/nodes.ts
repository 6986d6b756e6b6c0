import type { RankedTree } from './tree.ts';

/** Receives an internal node: its level, its number of children, how many of those are leaves, and its first gap. */
export type NodeVisitor = (level: number, arity: number, leafChildren: number, firstGap: number) => void;

const FIELDS = 4;
/** Making a stack takes longer than walking a small tree, so one is kept while no walk is using it. */
let spareStack: Uint32Array<ArrayBuffer> | undefined;

/** Visits every internal node, children before parents, in one pass whose stack is an array rather than calls. */
export function eachNode({ gaps }: RankedTree, visit: NodeVisitor): void {
  const firstStack = spareStack ?? new Uint32Array(FIELDS * 64);
  spareStack = undefined;
  let stack = firstStack;
  let top = 0; // The bottom entry has level 0 and is never closed.
  for (let g = 0; g <= gaps.length; g++) {
    const level = g < gaps.length ? gaps[g] : 0;
    let childIsLeaf = 1;
    while (stack[top] > level) {
      visit(stack[top], stack[top + 1] + 1, stack[top + 2] + childIsLeaf, stack[top + 3]);
      top -= FIELDS;
      childIsLeaf = 0;
    }
    if (stack[top] < level) {
      top += FIELDS;
      if (top === stack.length) {
        const taller = new Uint32Array(2 * top);
        taller.set(stack);
        stack = taller;
      }
      stack[top] = level;
      stack[top + 1] = stack[top + 2] = 0;
      stack[top + 3] = g;
    }
    stack[top + 1]++;
    stack[top + 2] += childIsLeaf;
  }
  spareStack = firstStack;
}
