import { gapOfValue, type IndexedTree } from './indexedTree.ts';
import { childHolding, nodeAt, nodeOver, parentOf, type Clade } from './relatives.ts';
import type { Timeline } from './timeline.ts';

/**
 * Something to point at in a tree or in its matching object. A node's index is its first gap. Leaves and gaps count
 * from 0, levels and values from 1.
 */
export interface TreePart {
  readonly kind: 'node' | 'leaf' | 'level' | 'gap' | 'value';
  readonly index: number;
}

/** The gaps of one level that lie in from..to. Each part of either side of the bijection comes down to such a set. */
export interface GapSet {
  level: number;
  from: number;
  to: number;
}

export function samePart(a: TreePart | undefined, b: TreePart | undefined): boolean {
  return a?.kind === b?.kind && a?.index === b?.index;
}

export function gapsOfPart(indexed: IndexedTree, { kind, index }: TreePart): GapSet | undefined {
  if (kind === 'leaf' || indexed.measures.levels === 0) return undefined;
  if (kind === 'level') return { level: index, from: 0, to: Infinity };
  const gap = kind === 'value' ? gapOfValue(indexed, index) : index;
  return {
    level: indexed.tree.gaps[gap],
    from: gap,
    to: kind === 'node' ? nodeAt(indexed.minima, gap).lastGap : gap,
  };
}

/** The gaps that a step of the evolution adds. */
export function gapsOfStep(indexed: IndexedTree, { byLevel }: Timeline, step: number): GapSet | undefined {
  if (step === 0) return undefined;
  return gapsOfPart(indexed, byLevel ? { kind: 'level', index: step } : { kind: 'value', index: step + 1 });
}

function partOver({ minima }: IndexedTree, clade: Clade): TreePart {
  if (clade.firstLeaf === clade.lastLeaf) return { kind: 'leaf', index: clade.firstLeaf };
  return { kind: 'node', index: nodeOver(minima, clade).firstGap };
}

export function rootOf(indexed: IndexedTree): TreePart {
  return partOver(indexed, { firstLeaf: 0, lastLeaf: indexed.measures.leaves - 1 });
}

export type Relation = 'parent' | 'firstChild' | 'previous' | 'next';

/** The parent, first child or neighbouring sibling of a node or leaf, if it has one. */
export function relativeOf(indexed: IndexedTree, { kind, index }: TreePart, relation: Relation): TreePart | undefined {
  const { minima } = indexed;
  const node = kind === 'node' ? nodeAt(minima, index) : undefined;
  if (relation === 'firstChild') return node && partOver(indexed, childHolding(minima, node, node.firstLeaf));
  const clade = node ?? { firstLeaf: index, lastLeaf: index };
  const parent = parentOf(minima, clade);
  if (!parent) return undefined;
  if (relation === 'parent') return { kind: 'node', index: parent.firstGap };
  const leaf = relation === 'next' ? clade.lastLeaf + 1 : clade.firstLeaf - 1;
  if (leaf < parent.firstLeaf || leaf > parent.lastLeaf) return undefined;
  return partOver(indexed, childHolding(minima, parent, leaf));
}
