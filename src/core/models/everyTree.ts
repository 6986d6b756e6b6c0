import { checkSize } from '../inputError.ts';
import type { RankedTree } from '../tree/tree.ts';
import { rulesOf, type Model } from './model.ts';

/** The largest sizes whose trees can all be gone through in a few seconds: 1,814,400 strong and 545,835 weak ones. */
export const MAX_ENUMERATED: Record<Model, number> = { strong: 10, weak: 9 };

/**
 * Visits every tree of a size, much faster than `enumerate` but not in rank order. The same array holds each tree in
 * turn, so a visitor must copy a tree to keep it.
 */
export function eachTree(model: Model, n: number, visit: (tree: RankedTree) => void): void {
  checkSize(n, MAX_ENUMERATED[model], `going through all ${model} trees`);
  const trees = Array.from({ length: n }, (_, gaps) => ({ gaps: new Uint32Array(gaps) }));
  const { ties } = rulesOf(model);
  const grow = (size: number, levels: number): void => {
    if (size === n - 1) return visit(trees[size]);
    const [word, next] = [trees[size].gaps, trees[size + 1].gaps];
    // Adds a gap at a place in the word. On a new level, it pushes the levels from there on one later.
    const add = (place: number, level: number, isNew: boolean): void => {
      for (let i = 0; i < size; i++) next[i < place ? i : i + 1] = word[i] + Number(isNew && word[i] >= level);
      next[place] = level;
      grow(size + 1, levels + Number(isNew));
    };
    if (ties) {
      // The last gap joins any block, or makes a block of its own anywhere in the order.
      for (let level = 1; level <= levels; level++) add(size, level, false);
      for (let level = 1; level <= levels + 1; level++) add(size, level, true);
    } else {
      // Any leaf splits, or the newest node widens.
      for (let leaf = 0; leaf <= size; leaf++) add(leaf, levels + 1, true);
      if (size > 0) add(word.lastIndexOf(levels) + 1, levels, false);
    }
  };
  grow(0, 0);
}
