import { gapOfValue, gapsOfNode, type IndexedTree } from '../core/indexed/indexedTree.ts';
import { nodeAt, parentOf } from '../core/indexed/relatives.ts';
import { gapNumber, gapsAppeared, leafAround, type Shown } from '../core/indexed/shown.ts';
import { leavesIn, type Span } from '../core/indexed/sight.ts';
import type { TreePart } from '../core/indexed/treePart.ts';
import { nameOf } from '../core/tree/names.ts';
import { counted, grouped, leaves, rangeText } from '../core/words.ts';
import { WORDING } from './models.ts';

export function treeTitle({ model, measures }: IndexedTree): string {
  return `A ${model} tree with ${leaves(measures.leaves)} and ${counted(measures.levels, 'level')}`;
}

/** What a list of n names leaves out, if anything: those beyond the span in sight, or some of those that are too close. */
export function leftOutText({ start, size }: Span, n: number, thinned: boolean): string | undefined {
  if (thinned) return 'Zoom in to read every name.';
  const inSight = rangeText(Math.round(start * n) + 1, Math.round((start + size) * n));
  return size < 1 ? `Leaves ${inSight} of ${grouped(n)}. Scroll for the rest.` : undefined;
}

function tellNode(shown: Shown, gap: number): string {
  const { indexed } = shown;
  const node = nodeAt(indexed.minima, gap);
  const own = gapsOfNode(indexed, node);
  const below = gapsAppeared(shown, node.firstLeaf, node.lastLeaf) + 1;
  // The newest node may have more children to come, and has only leaves so far.
  const children = Math.min(own.length + 1, below);
  const size = below > children ? ` and ${leaves(below)}` : '';
  const name = `${node.level === 1 ? 'The root,' : 'A node'} on level ${grouped(node.level)}, with ${grouped(children)} children${size}.`;
  return `${name} ${WORDING[indexed.model].node(shown, node)}`;
}

function tellValue({ indexed }: Shown, value: number): string {
  if (value === 1) return 'The value 1 stands for the first leaf, from which the whole tree grows.';
  if (value === 2) return 'The value 2 always comes after 1. Together they make the root, on level 1.';
  const level = grouped(indexed.tree.gaps[gapOfValue(indexed, value)]);
  const draw = indexed.permutation!.draws[value - 1];
  const went = `${grouped(value)} went to`;
  return draw === value
    ? `${went} the last place, so the node on level ${level} gained a leaf.`
    : `${went} place ${grouped(draw)}, so leaf ${grouped(draw)} split, and became the node on level ${level}.`;
}

function tellGap(shown: Shown, gap: number): string {
  const level = grouped(shown.indexed.tree.gaps[gap]);
  const left = gapsAppeared(shown, 0, gap) + 1;
  return `Gap ${grouped(gapNumber(shown, gap))} lies between leaves ${grouped(left)} and ${grouped(left + 1)}. Their lines part on level ${level}, so it is in block ${level}.`;
}

function tellLeaf(shown: Shown, leaf: number): string {
  const { indexed, timeline, step } = shown;
  const clade = leafAround(shown, leaf);
  const parent = parentOf(indexed.minima, clade);
  const own = indexed.names && leavesIn(clade) === 1 && nameOf(indexed.names, leaf);
  const name = `${own ? `${own}: leaf` : 'Leaf'} ${grouped(gapsAppeared(shown, 0, leaf) + 1)} of ${grouped(timeline.leavesAt(step))}`;
  return parent ? `${name}, a child of a node on level ${grouped(parent.level)}.` : `${name}.`;
}

const TELLERS: Record<TreePart['kind'], (shown: Shown, index: number) => string> = {
  node: tellNode,
  level: (shown, level) => WORDING[shown.indexed.model].level(shown, level),
  value: tellValue,
  gap: tellGap,
  leaf: tellLeaf,
};

/** Says what a part corresponds to on the other side of the bijection, and nothing of steps still to come. */
export function captionOf(shown: Shown, { kind, index }: TreePart): string {
  return TELLERS[kind](shown, index);
}

// What is said to someone who is taking steps by hand.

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
