import { gapOfValue, type IndexedTree } from './indexedTree.ts';
import { childHolding, nodeAt, nodeOver, parentOf, type Clade, type TreeNode } from './relatives.ts';
import { hasAppeared, leafAround, type Shown, type Timeline } from './shown.ts';
import { leavesIn, wholeTree } from './sight.ts';

/**
 * Something to point at in a tree or in its matching object. A node's index is its first gap. Leaves and gaps count
 * from 0, levels and values from 1.
 */
export interface TreePart {
  readonly kind: 'node' | 'leaf' | 'level' | 'gap' | 'value';
  readonly index: number;
}

/** The gaps of one level that lie in from..to. Any node, level, value or element corresponds to such a set. */
export interface GapSet {
  level: number;
  from: number;
  to: number;
}

export function samePart(a: TreePart | undefined, b: TreePart | undefined): boolean {
  return a?.kind === b?.kind && a?.index === b?.index;
}

export function isMovable({ kind }: TreePart): boolean {
  return kind !== 'level' && kind !== 'leaf';
}

export function gapsOfPart(indexed: IndexedTree, { kind, index }: TreePart): GapSet | undefined {
  if (kind === 'leaf' || indexed.measures.levels === 0) return undefined;
  if (kind === 'level') return { level: index, from: 0, to: Infinity };
  const gap = kind === 'value' ? gapOfValue(indexed, index) : index;
  const to = kind === 'node' ? nodeAt(indexed.minima, gap).lastGap : gap;
  return { level: indexed.tree.gaps[gap], from: gap, to };
}

/** The gaps that a step of the evolution adds. */
export function gapsOfStep(indexed: IndexedTree, { byLevel }: Timeline, step: number): GapSet | undefined {
  if (step === 0) return undefined;
  return gapsOfPart(indexed, byLevel ? { kind: 'level', index: step } : { kind: 'value', index: step + 1 });
}

/** Whether a part has appeared, within the clade. The permutation is always that of the whole tree. */
export function isShown(shown: Shown, { kind, index }: TreePart): boolean {
  const { indexed, timeline, step, clade = wholeTree(indexed) } = shown;
  if (kind === 'level') return index <= timeline.levelAt(step);
  if (kind === 'value') return index <= timeline.leavesAt(step);
  if (index < clade.firstLeaf || index > clade.lastLeaf - Number(kind !== 'leaf')) return false;
  return kind === 'leaf' ? index === clade.firstLeaf || hasAppeared(shown, index - 1) : hasAppeared(shown, index);
}

function partOver(shown: Shown, clade: Clade): TreePart {
  const gap = leavesIn(clade) > 1 ? nodeOver(shown.indexed.minima, clade).firstGap : undefined;
  return gap !== undefined && hasAppeared(shown, gap)
    ? { kind: 'node', index: gap }
    : { kind: 'leaf', index: clade.firstLeaf };
}

export function rootOf(shown: Shown): TreePart {
  return partOver(shown, shown.clade ?? wholeTree(shown.indexed));
}

export type Relation = 'parent' | 'firstChild' | 'previous' | 'next';

/** The parent, first child or neighbouring sibling of a node or leaf, if it has one on screen. */
export function relativeOf(shown: Shown, part: TreePart, relation: Relation): TreePart | undefined {
  const { minima } = shown.indexed;
  // The newest node may be still widening, and its children are all leaves.
  const childOf = (parent: TreeNode, leaf: number): TreePart =>
    parent.level === shown.timeline.levelAt(shown.step)
      ? { kind: 'leaf', index: leafAround(shown, leaf).firstLeaf }
      : partOver(shown, childHolding(minima, parent, leaf));
  const node = part.kind === 'node' ? nodeAt(minima, part.index) : undefined;
  if (relation === 'firstChild') return node && childOf(node, node.firstLeaf);
  if (samePart(part, rootOf(shown))) return undefined;
  const clade = node ?? leafAround(shown, part.index);
  const parent = parentOf(minima, clade)!;
  if (relation === 'parent') return { kind: 'node', index: parent.firstGap };
  const leaf = relation === 'next' ? clade.lastLeaf + 1 : clade.firstLeaf - 1;
  return leaf < parent.firstLeaf || leaf > parent.lastLeaf ? undefined : childOf(parent, leaf);
}
