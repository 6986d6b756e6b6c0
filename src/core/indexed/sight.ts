// The visible part of a tree: a clade and a viewport. Both links and drawings use these types.
import type { IndexedTree } from './indexedTree.ts';
import { nodeOver, type Clade } from './relatives.ts';

/** A stretch of the tree's positions or times, in fractions of the whole. */
export interface Span {
  start: number;
  size: number;
}

export interface Viewport {
  position: Span;
  time: Span;
}

export const WHOLE: Viewport = { position: { start: 0, size: 1 }, time: { start: 0, size: 1 } };

export interface Sight {
  /** The part of the tree that is shown alone. The viewport is then on that part. */
  clade?: Clade;
  /** The default is the whole clade, or as much of it as keeps every name readable. */
  viewport?: Viewport;
}

export function isWhole({ position, time }: Viewport): boolean {
  return position.size >= 1 && time.size >= 1;
}

export function wholeTree({ measures }: IndexedTree): Clade {
  return { firstLeaf: 0, lastLeaf: measures.leaves - 1 };
}

export function leavesIn({ firstLeaf, lastLeaf }: Clade): number {
  return lastLeaf - firstLeaf + 1;
}

/** Past this many leaves a tree is drawn in outline on a canvas, at a cost that follows the pixels. */
export const MAX_SVG_LEAVES = 600;

export function isLarge({ measures }: IndexedTree): boolean {
  return measures.leaves > MAX_SVG_LEAVES;
}

/** The clade that holds the leaves which a link asks for, unless that is the whole tree. */
export function cladeAround(indexed: IndexedTree, asked: Clade | undefined): Clade | undefined {
  const n = indexed.measures.leaves;
  if (!asked || asked.lastLeaf >= n || leavesIn(asked) < 2) return undefined;
  const { firstLeaf, lastLeaf } = nodeOver(indexed.minima, asked);
  return lastLeaf - firstLeaf + 1 < n ? { firstLeaf, lastLeaf } : undefined;
}

/** How many of the finished tree's leaves have their middles in sight. */
export function leavesInSight(indexed: IndexedTree, { clade, viewport = WHOLE }: Sight): number {
  const n = leavesIn(cladeAround(indexed, clade) ?? wholeTree(indexed));
  const { start, size } = viewport.position;
  return Math.round(n * (start + size)) - Math.round(n * start);
}
