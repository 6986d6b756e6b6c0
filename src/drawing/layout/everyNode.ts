import { range } from 'd3-array';
import { hierarchy, type HierarchyNode } from 'd3-hierarchy';
import type { RankedTree } from '../../core/tree/tree.ts';
import { between } from '../arithmetic.ts';
import { WIDEST_SPACING } from '../projection/areas.ts';
import type { SceneContext } from '../sceneContext.ts';
import { nest, type Nested } from './nest.ts';

export interface Point {
  x: number;
  y: number;
}

export interface PlacedNode extends Point {
  level: number;
  firstGap: number;
  lastGap: number;
  presence: number;
  /** Each child with the gap that brings it: the one on its left, or on its right for the first child. */
  children: { point: Point; gap: number }[];
}

export interface PlacedLeaf extends Point {
  leaf: number;
  presence: number;
}

export interface Layout {
  /** Parents come before their children. */
  nodes: PlacedNode[];
  leaves: PlacedLeaf[];
  /** The pixels from one leaf to the next. */
  spacing: number;
  /** The x of the left side of the first leaf's room. */
  origin: number;
}

const TALLEST_GENERATION = 110;
const hierarchies = new WeakMap<RankedTree, HierarchyNode<Nested>>();

function hierarchyOf(tree: RankedTree): HierarchyNode<Nested> {
  if (!hierarchies.has(tree)) hierarchies.set(tree, hierarchy(nest(tree.gaps, range(tree.gaps.length))));
  return hierarchies.get(tree)!;
}

/** The y of a node that many generations below the root, once levels are forgotten. */
export function depthY({ areas, indexed }: SceneContext, depth: number): number {
  const generation = Math.min((areas.baseline - areas.top) / Math.max(indexed.height, 1), TALLEST_GENERATION);
  return (areas.top + areas.baseline) / 2 + (depth - indexed.height / 2) * generation;
}

/**
 * Places every node and leaf. A gap that has yet to appear has no width, so the subtrees of the future lie folded in
 * the leaves they grow from, and each moment between two steps has a picture of its own.
 */
export function layOut(context: SceneContext): Layout {
  const { indexed, areas, look } = context;
  const leaves: PlacedLeaf[] = [];
  let total = 0;
  for (let leaf = 0; leaf < indexed.measures.leaves; leaf++) {
    const presence = context.presence({ kind: 'leaf', index: leaf });
    total += context.room(presence);
    leaves.push({ leaf, presence, x: total - 0.5, y: 0 });
  }
  const width = areas.right - areas.left;
  const spacing = Math.min(width / total, WIDEST_SPACING) / look.span.size;
  const origin = areas.left + ((0.5 - look.span.start) * width) / look.span.size - (total * spacing) / 2;
  for (const leaf of leaves) leaf.x = origin + leaf.x * spacing;

  const root = hierarchyOf(indexed.tree);
  const placed = new Map<Nested, PlacedNode | PlacedLeaf>();
  root.eachAfter(({ data }) => {
    if (!data.children) {
      placed.set(data, leaves[data.slot]);
      return;
    }
    const { level, gaps } = data;
    const children = data.children.map((child, i) => ({ point: placed.get(child)!, gap: gaps[Math.max(i - 1, 0)] }));
    const x = (children[0].point.x + children.at(-1)!.point.x) / 2;
    const { presence } = leaves[gaps[0] + 1];
    placed.set(data, { level, firstGap: gaps[0], lastGap: gaps.at(-1)!, presence, children, x, y: 0 });
  });

  const nodes: PlacedNode[] = [];
  const depths = new Map<HierarchyNode<Nested>, number>();
  root.eachBefore((node) => {
    const { parent, data } = node;
    const point = placed.get(data)!;
    const depth = parent ? depths.get(parent)! + context.room(placed.get(parent.data)!.presence) : 0;
    depths.set(node, depth);
    const timedY = data.children ? context.levelY(data.level) : areas.baseline;
    // Names stand in a row, so named leaves stay beside them.
    point.y = !data.children && indexed.names ? timedY : between(timedY, depthY(context, depth), look.shape);
    if ('level' in point) nodes.push(point);
  });
  return { nodes, leaves, spacing, origin };
}
