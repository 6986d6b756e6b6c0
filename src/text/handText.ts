// What is said to someone who is taking steps by hand.
import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import type { TreePart } from '../core/indexed/treePart.ts';

/** Names a choice on a tree with `count` leaves. With `part`, it is a leaf of a weak step, picked to become that many. */
export function choiceText(count: number, choice: number, part?: number): string {
  if (part !== undefined) return `Leaf ${choice}: ${part > 1 ? `becomes ${part}, add another` : 'split it'}`;
  if (count === 1) return 'Split the first leaf';
  return `Place ${choice}: ${choice > count ? 'widen the newest node' : `split leaf ${choice}`}`;
}

export const GUESS_TEXTS = {
  own: 'Yes, that was this tree’s next step.',
  other: 'The tree’s own step was different, so this is now your tree. Undo brings the other back.',
};

export function selectedText({ tree }: IndexedTree, { kind, index }: TreePart): string {
  if (kind === 'node')
    return `The node on level ${tree.gaps[index]} is picked. Move it to an earlier or a later level.`;
  if (kind === 'value') return `The value ${index} is picked. Move it along the permutation.`;
  return `The element ${index + 1} is picked. Move it to another block, or to one of its own.`;
}

/** What to press, where no matching object is drawn. */
export function guidanceText(count: number, picks: boolean, picked: boolean): string {
  if (picked) return 'Mark more, or press Split. Until then, these marks are neither counted nor kept.';
  if (picks && count === 1) return 'Your tree starts as this leaf. Press it once for each leaf to add, and then Split.';
  if (picks) return 'Press a leaf once for each leaf that it should gain, and then Split.';
  return count === 1
    ? 'Your tree starts as this leaf. Press it to split it.'
    : 'Press a leaf to split it, or + to widen the newest node.';
}
