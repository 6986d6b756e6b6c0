import { range, sum } from 'd3-array';
import { hierarchy, type HierarchyNode } from 'd3-hierarchy';
import type { RankedTree } from '../../core/tree/tree.ts';
import { between } from '../arithmetic.ts';
import type { Moment } from '../moment.ts';
import type { Branch, LaidLeaf, LaidNode, Layout } from './layout.ts';
import { nest, type Nested } from './nest.ts';

const hierarchies = new WeakMap<RankedTree, HierarchyNode<Nested>>();

function hierarchyOf(tree: RankedTree): HierarchyNode<Nested> {
  if (!hierarchies.has(tree)) hierarchies.set(tree, hierarchy(nest(tree.gaps, range(tree.gaps.length))));
  return hierarchies.get(tree)!;
}

/** The position of the middle one of `count` branches. The count has a fraction while the last is arriving. */
function middleOf(branches: Branch[], count: number): number {
  const middle = (count - 1) / 2;
  return between(branches[Math.floor(middle)].to.position, branches[Math.ceil(middle)].to.position, middle % 1);
}

/**
 * Places every node and leaf. A gap that has yet to appear has no width, so the subtrees of the future lie folded in
 * the leaves they grow from, and each moment between two steps has a picture of its own.
 */
export function layOutEveryNode(moment: Moment): Layout {
  const { indexed, look, room } = moment;
  const leaves: LaidLeaf[] = [];
  let breadth = 0;
  for (let leaf = 0; leaf < indexed.measures.leaves; leaf++) {
    const presence = moment.presence({ kind: 'leaf', index: leaf });
    breadth += room(presence);
    leaves.push({ leaf, presence, position: breadth - 0.5, time: 1 });
  }

  const root = hierarchyOf(indexed.tree);
  const laid = new Map<Nested, LaidNode | LaidLeaf>();
  root.eachAfter(({ data }) => {
    if (!data.children) return void laid.set(data, leaves[data.slot]);
    const { level, gaps } = data;
    const branches = data.children.map((child, i) => ({ to: laid.get(child)!, gap: gaps[Math.max(i - 1, 0)] }));
    const { presence } = leaves[gaps[0] + 1];
    const count = 1 + (sum(gaps, (gap) => room(leaves[gap + 1].presence)) / room(presence) || 0);
    const position = middleOf(branches, Math.min(count, branches.length));
    laid.set(data, { level, firstGap: gaps[0], lastGap: gaps.at(-1)!, presence, branches, position, time: 0 });
  });

  const nodes: LaidNode[] = [];
  const depths = new Map<HierarchyNode<Nested>, number>();
  root.eachBefore((node) => {
    const { parent, data } = node;
    const spot = laid.get(data)!;
    const depth = parent ? depths.get(parent)! + room(laid.get(parent.data)!.presence) : 0;
    depths.set(node, depth);
    // Names stand in a row, so named leaves stay beside them.
    if (!data.children && indexed.names) return;
    spot.time = between(data.children ? moment.timeOf(data.level) : 1, depth / (indexed.height || 1), look.shape);
    if ('level' in spot) nodes.push(spot);
  });
  return { nodes, leaves, breadth };
}
