// The one tree type, and the walk over its nodes that measures it.
import { checkSize, InputError } from '../inputError.ts';
import { popcount } from '../numbers/popcount.ts';

/**
 * A ranked tree as its gap word: `gaps[g]` is the level of the lowest common ancestor of leaves g and g + 1.
 * Code counts leaves and gaps from 0; users see them counted from 1. Levels start at 1 for both.
 */
export interface RankedTree {
  readonly gaps: Uint32Array;
}

export function leafCount(tree: RankedTree): number {
  return tree.gaps.length + 1;
}

export function levelCount({ gaps }: RankedTree): number {
  let levels = 0;
  for (let g = 0; g < gaps.length; g++) if (gaps[g] > levels) levels = gaps[g];
  return levels;
}

export function sameTree(a: RankedTree, b: RankedTree): boolean {
  return a.gaps.length === b.gaps.length && a.gaps.every((level, gap) => level === b.gaps[gap]);
}

/** Returns a tree whose word uses all of the letters 1..k, and refuses anything else. */
export function checkTree(tree: RankedTree): RankedTree {
  if (!(tree?.gaps instanceof Uint32Array)) throw new InputError('A tree is an object whose gaps are a Uint32Array.');
  const { gaps } = tree;
  checkSize(gaps.length + 1);
  const used = new Uint8Array(gaps.length + 2);
  for (let g = 0; g < gaps.length; g++) used[Math.min(gaps[g], gaps.length + 1)] = 1;
  if (used[0]) throw new InputError(`Levels start at 1, but gap ${gaps.indexOf(0) + 1} has level 0.`);
  const unused = used.indexOf(0, 1);
  if (unused > 0 && unused < levelCount(tree)) {
    throw new InputError(`A tree uses every level up to its last, but no gap has level ${unused}.`);
  }
  return tree;
}

/** Renumbers the letters in place, keeping their order, so that none up to the largest is unused. */
export function closeUp(letters: Uint32Array, largest: number): RankedTree {
  // With one bit for each letter, the tables stay in the processor's cache.
  const used = new Int32Array((largest >>> 5) + 1);
  for (let g = 0; g < letters.length; g++) used[letters[g] >>> 5] |= 1 << (letters[g] & 31);
  const usedBefore = new Int32Array(used.length);
  for (let word = 1; word < used.length; word++) usedBefore[word] = usedBefore[word - 1] + popcount(used[word - 1]);
  for (let g = 0; g < letters.length; g++) {
    const word = letters[g] >>> 5;
    letters[g] = usedBefore[word] + popcount(used[word] << (31 - (letters[g] & 31)));
  }
  return { gaps: letters };
}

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

/** The five statistics that the paper studies. The library and saved files name them, so this list never grows. */
export const PARAMETERS = ['levels', 'internalNodes', 'rootArity', 'rootLeaves', 'binaryNodes'] as const;
export type Parameter = (typeof PARAMETERS)[number];
export type Measures = Record<Parameter | 'leaves', number>;

/** The tree's size and five parameters. A lone leaf has no internal node, so all five are 0. */
export function measure(tree: RankedTree): Measures {
  const leaves = tree.gaps.length + 1;
  const result: Measures = { leaves, levels: 0, internalNodes: 0, rootArity: 0, rootLeaves: 0, binaryNodes: 0 };
  eachNode(tree, (level, arity, leafChildren) => {
    result.internalNodes++;
    if (level > result.levels) result.levels = level;
    if (arity === 2) result.binaryNodes++;
    if (level === 1) {
      result.rootArity = arity;
      result.rootLeaves = leafChildren;
    }
  });
  return result;
}
