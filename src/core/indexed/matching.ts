import type { Model } from '../models/model.ts';
import { gapOfValue, type IndexedTree } from './indexedTree.ts';
import type { TreePart } from './treePart.ts';

/** A value of the permutation or an element of the partition, with the gap it stands for. */
export interface Item {
  label: number;
  gap: number;
  part: TreePart;
}

/** How a model's matching object is set round the tree: in a row under it, and level by level in a column beside it. */
export interface Matching {
  /** What the row's items are called. */
  items: string;
  /** The long and the short wording. */
  rowCaption: [string, string];
  columnCaption: [string, string];
  braces: boolean;
  /** How far the row is shifted from the leaves, in leaves. Values stand under leaves, and elements under gaps. */
  shift: number;
  rowLength(indexed: IndexedTree): number;
  inRow(indexed: IndexedTree, position: number): Item;
  levelLength(indexed: IndexedTree, level: number): number;
  onLevel(indexed: IndexedTree, level: number, position: number): Item;
}

function valueItem(indexed: IndexedTree, value: number): Item {
  return { label: value, gap: gapOfValue(indexed, value), part: { kind: 'value', index: value } };
}

function gapItem(gap: number): Item {
  return { label: gap + 1, gap, part: { kind: 'gap', index: gap } };
}

function firstValue({ blocks }: IndexedTree, level: number): number {
  return level === 1 ? 1 : blocks.end[level - 1] + 2;
}

export const MATCHING: Record<Model, Matching> = {
  strong: {
    items: 'Values',
    rowCaption: ['the permutation, each value in the colour of the node it made or widened', 'the permutation'],
    columnCaption: ['values on each level', 'values'],
    braces: false,
    shift: 0,
    rowLength: ({ measures }) => measures.leaves,
    inRow: (indexed, position) => valueItem(indexed, indexed.permutation!.values[position]),
    levelLength: (indexed, level) => firstValue(indexed, level + 1) - firstValue(indexed, level),
    onLevel: (indexed, level, position) => valueItem(indexed, firstValue(indexed, level) + position),
  },
  weak: {
    items: 'Gaps',
    rowCaption: ['the gaps between leaves, each in the colour of the node that parts them', 'the gaps between leaves'],
    columnCaption: ['the ordered partition', 'blocks'],
    braces: true,
    shift: 0.5,
    rowLength: ({ tree }) => tree.gaps.length,
    inRow: (_, position) => gapItem(position),
    levelLength: ({ blocks }, level) => blocks.end[level] - blocks.end[level - 1],
    onLevel: ({ blocks }, level, position) => gapItem(blocks.order[blocks.end[level - 1] + position]),
  },
};
