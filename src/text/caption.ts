import { gapOfValue, gapsOfNode, type IndexedTree } from '../core/indexed/indexedTree.ts';
import { earliestGap } from '../core/indexed/minima.ts';
import { nodeAt, parentOf } from '../core/indexed/relatives.ts';
import type { TreePart } from '../core/indexed/treePart.ts';
import { grouped } from '../core/numbers/digits.ts';
import { blockAt } from '../core/tree/blocks.ts';
import { nameOf } from '../core/tree/names.ts';
import { counted, leaves, rangeText, setText } from './words.ts';

export function treeTitle({ model, measures }: IndexedTree): string {
  return `A ${model} tree with ${leaves(measures.leaves)} and ${counted(measures.levels, 'level')}`;
}

function tellStrongNode({ blocks, permutation }: IndexedTree, level: number): string {
  const [first, last] = [blocks.end[level - 1] + 2, blocks.end[level] + 1];
  const maker =
    level === 1
      ? 'The values 1 and 2 made it'
      : `The value ${grouped(first)} made it by splitting leaf ${grouped(permutation!.draws[first - 1])}`;
  const rest = rangeText(first + 1, last);
  return `${maker}${rest && `, and ${rest} widened it`}.`;
}

function tellNode(indexed: IndexedTree, gap: number): string {
  const node = nodeAt(indexed.minima, gap);
  const gaps = gapsOfNode(indexed, node);
  const name = `${node.level === 1 ? 'The root,' : 'A node'} on level ${grouped(node.level)}, with ${grouped(gaps.length + 1)} children.`;
  if (indexed.permutation) return `${name} ${tellStrongNode(indexed, node.level)}`;
  const parts = gaps.length === 1 ? `gap ${grouped(gaps[0] + 1)}, which is` : `gaps ${setText(gaps, 1)}, which are`;
  return `${name} It parts them at ${parts} in block ${grouped(node.level)}.`;
}

function tellLevel(indexed: IndexedTree, level: number): string {
  if (indexed.permutation) return `Level ${grouped(level)} holds one node. ${tellStrongNode(indexed, level)}`;
  const block = blockAt(indexed.blocks, level);
  const name = `Level ${grouped(level)} is block ${setText(block, 1)}`;
  if (block.length > 1000) return `${name}: ${counted(block.length, 'gap')}.`;
  // Two gaps of a block belong to different nodes when an earlier gap lies between them.
  const starts = block.filter(
    (gap, i) => i === 0 || indexed.tree.gaps[earliestGap(indexed.minima, block[i - 1], gap)] < level,
  );
  return `${name}: the ${block.length === 1 ? 'gap' : 'gaps'} of its ${starts.length === 1 ? 'one node' : counted(starts.length, 'node')}.`;
}

function tellValue(indexed: IndexedTree, value: number): string {
  if (value === 1) return 'The value 1 stands for the first leaf, from which the whole tree grows.';
  if (value === 2) return 'The value 2 always comes after 1. Together they make the root, on level 1.';
  const level = grouped(indexed.tree.gaps[gapOfValue(indexed, value)]);
  const draw = indexed.permutation!.draws[value - 1];
  const among = `Among the values up to ${grouped(value)}, it`;
  return draw === value
    ? `The value ${grouped(value)} widened the node on level ${level}. ${among} stands last.`
    : `The value ${grouped(value)} made the node on level ${level}. ${among} stands in position ${grouped(draw)}, so it split leaf ${grouped(draw)}.`;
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
  level: tellLevel,
  value: tellValue,
  gap: tellGap,
  leaf: tellLeaf,
};

/**
 * Says what a part of the finished tree corresponds to on the other side of the bijection. While the tree is `growing`,
 * leaves and children are not yet numbered as they will be, so the caption says which tree it counts them in.
 */
export function captionOf(indexed: IndexedTree, { kind, index }: TreePart, growing: boolean = false): string {
  const differs = growing && kind !== 'level' && kind !== 'value';
  return `${differs ? 'In the finished tree: ' : ''}${TELLERS[kind](indexed, index)}`;
}
