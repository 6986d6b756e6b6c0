import { InputError } from '../inputError.ts';
import { checkSize } from '../limits.ts';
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
