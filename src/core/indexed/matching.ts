import type { Model } from '../models/model.ts';
import { gapOfValue, type IndexedTree } from './indexedTree.ts';
import { earliestGap } from './minima.ts';
import type { TreePart } from './treePart.ts';

/** A value of the permutation or an element of the partition, with the gap it stands for. */
export interface Item {
  label: number;
  gap: number;
  part: TreePart;
}

/** A model's permutation or ordered partition, as a row of items. */
export interface Matching {
  /** Whether the items are drawn in the tree's gaps, as a partition's are. A permutation has a separate strip. */
  inGaps: boolean;
  rowLength(indexed: IndexedTree): number;
  inRow(indexed: IndexedTree, position: number): Item;
  positionOf(indexed: IndexedTree, part: TreePart): number;
  /** The position of the item that stands for a stretch of the row, where there is room for only one. */
  ofStretch(indexed: IndexedTree, from: number, to: number): number;
}

export function valueItem(indexed: IndexedTree, value: number): Item {
  return { label: value, gap: gapOfValue(indexed, value), part: { kind: 'value', index: value } };
}

export function gapItem(gap: number): Item {
  return { label: gap + 1, gap, part: { kind: 'gap', index: gap } };
}

export const MATCHING: Record<Model, Matching> = {
  strong: {
    inGaps: false,
    rowLength: ({ measures }) => measures.leaves,
    inRow: (indexed, position) => valueItem(indexed, indexed.permutation!.values[position]),
    positionOf: ({ permutation }, { index }) => permutation!.values.indexOf(index),
    ofStretch: (_, from) => from,
  },
  weak: {
    inGaps: true,
    rowLength: ({ tree }) => tree.gaps.length,
    inRow: (_, position) => gapItem(position),
    positionOf: (_, { index }) => index,
    ofStretch: ({ minima }, from, to) => earliestGap(minima, from, to),
  },
};
