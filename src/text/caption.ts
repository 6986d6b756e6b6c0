import { gapOfValue, gapsOfNode, indexTree, type IndexedTree } from '../core/indexed/indexedTree.ts';
import { nodeAt, parentOf } from '../core/indexed/relatives.ts';
import { isLarge, leavesIn, type Span } from '../core/indexed/sight.ts';
import type { TreePart } from '../core/indexed/treePart.ts';
import { grouped } from '../core/numbers/digits.ts';
import { ancestorOf } from '../core/tree/ancestor.ts';
import { nameOf } from '../core/tree/names.ts';
import { WORDING } from './models.ts';
import { counted, leaves, rangeText } from './words.ts';

export function treeTitle({ model, measures }: IndexedTree): string {
  return `A ${model} tree with ${leaves(measures.leaves)} and ${counted(measures.levels, 'level')}`;
}

/** What a list of n names leaves out, if anything: those beyond the span in sight, or some of those that are too close. */
export function leftOutText({ start, size }: Span, n: number, thinned: boolean): string | undefined {
  if (thinned) return 'Zoom in to read every name.';
  const inSight = rangeText(Math.round(start * n) + 1, Math.round((start + size) * n));
  return size < 1 ? `Leaves ${inSight} of ${grouped(n)}. Scroll for the rest.` : undefined;
}

function tellNode(indexed: IndexedTree, gap: number): string {
  const node = nodeAt(indexed.minima, gap);
  const children = gapsOfNode(indexed, node).length + 1;
  const size = leavesIn(node) > children ? ` and ${leaves(leavesIn(node))}` : '';
  const name = `${node.level === 1 ? 'The root,' : 'A node'} on level ${grouped(node.level)}, with ${grouped(children)} children${size}.`;
  return `${name} ${WORDING[indexed.model].node(indexed, node)}`;
}

function tellValue(indexed: IndexedTree, value: number): string {
  if (value === 1) return 'The value 1 stands for the first leaf, from which the whole tree grows.';
  if (value === 2) return 'The value 2 always comes after 1. Together they make the root, on level 1.';
  const level = grouped(indexed.tree.gaps[gapOfValue(indexed, value)]);
  const draw = indexed.permutation!.draws[value - 1];
  const among = `Among the values up to ${grouped(value)}, it`;
  return draw === value
    ? `The value ${grouped(value)} widened the node on level ${level}. ${among} stands last.`
    : `The value ${grouped(value)} made the node on level ${level}. ${among} stands in place ${grouped(draw)}, so it split what was then leaf ${grouped(draw)}.`;
}

function tellGap({ tree }: IndexedTree, gap: number): string {
  const level = grouped(tree.gaps[gap]);
  return `Gap ${grouped(gap + 1)} lies between leaves ${grouped(gap + 1)} and ${grouped(gap + 2)}. Their lines part on level ${level}, so it is in block ${level}.`;
}

function tellLeaf({ minima, names, measures }: IndexedTree, leaf: number): string {
  const parent = parentOf(minima, { firstLeaf: leaf, lastLeaf: leaf });
  const own = names && nameOf(names, leaf);
  const name = `${own ? `${own}: leaf` : 'Leaf'} ${grouped(leaf + 1)} of ${grouped(measures.leaves)}`;
  return parent ? `${name}, a child of a node on level ${grouped(parent.level)}.` : `${name}.`;
}

const TELLERS: Record<TreePart['kind'], (indexed: IndexedTree, index: number) => string> = {
  node: tellNode,
  level: (indexed, level) => WORDING[indexed.model].level(indexed, level),
  value: tellValue,
  gap: tellGap,
  leaf: tellLeaf,
};

/**
 * Says what a part corresponds to on the other side of the bijection, in a tree that has `present` leaves so far. A small
 * tree's leaf is numbered as it is on screen. Of anything else that will change, the caption says which tree it means.
 */
export function captionOf(indexed: IndexedTree, { kind, index }: TreePart, present: number = Infinity): string {
  const growing = present < indexed.measures.leaves;
  if (growing && kind === 'leaf' && !isLarge(indexed)) {
    const { tree, names } = ancestorOf(indexed, present);
    const leaf = indexed.blocks.order.subarray(0, present - 1).filter((gap) => gap < index).length;
    return tellLeaf(indexTree('weak', tree, names), leaf);
  }
  return `${growing && kind !== 'level' && kind !== 'value' ? 'In the finished tree: ' : ''}${TELLERS[kind](indexed, index)}`;
}
