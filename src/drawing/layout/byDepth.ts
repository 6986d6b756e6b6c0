// The tidy layout by depth. d3's `tree` lays out each whole step, and frames between two steps are interpolated.
import { extent, sum } from 'd3-array';
import { hierarchy, tree, type HierarchyPointNode } from 'd3-hierarchy';
import { cached } from '../../core/cache.ts';
import { countBelow } from '../../core/tree/blocks.ts';
import { between } from '../arithmetic.ts';
import { byDepthOf } from '../look.ts';
import type { Moment } from '../moment.ts';
import type { LaidLeaf, LaidNode, Layout, Spot } from './layout.ts';
import { nest, type Nested } from './nest.ts';

interface Tidy {
  /** The position of a leaf or node. A node that has not appeared has the position of the leaf that it will replace. */
  spotOf(laid: LaidLeaf | LaidNode): Spot;
  ghost?: Spot;
  breadth: number;
  height: number;
}

/** The tree with `count` gaps, and with one more leaf on its newest node if it has a `ghost`. */
function tidyOf({ indexed, clade }: Moment, count: number, ghost: boolean): Tidy {
  const { order } = indexed.blocks;
  const gaps = order
    .slice(0, count)
    .filter((gap) => gap >= clade.firstLeaf && gap < clade.lastLeaf)
    .sort();
  const nested = nest(indexed.tree.gaps, gaps);
  const extra: Nested = { level: Infinity, gaps: [], slot: -1 };
  const childrenOf = ({ children, gaps }: Nested): Nested[] | undefined =>
    ghost && gaps.includes(order[count - 1]) ? [...children!, extra] : children;
  const root = tree<Nested>()
    .nodeSize([1, 1])
    .separation((a, b) => (a.parent === b.parent ? 1 : 1.25))(hierarchy(nested, childrenOf));
  const all = root.descendants();
  const [left, right] = extent(all, ({ x }) => x) as [number, number];
  const spot = ({ x, depth }: HierarchyPointNode<Nested>): Spot => ({
    position: x - left + 0.5,
    time: depth / (root.height || 1),
  });
  const nodes = new Map(all.filter(({ children }) => children).map((node) => [node.data.gaps[0], spot(node)]));
  const leaves = new Map(root.leaves().map((leaf) => [leaf.data.slot, spot(leaf)]));
  const leafAt = (leaf: number): Spot => leaves.get(countBelow(gaps, leaf))!;
  return {
    spotOf: (laid) =>
      'firstGap' in laid ? (nodes.get(laid.firstGap) ?? leafAt(laid.firstGap)) : leafAt(laid.firstLeaf),
    ghost: leaves.get(extra.slot),
    breadth: right - left + 1,
    height: root.height,
  };
}

const recentOf = cached(() => new Map<string, Tidy>());

function tidyAt(moment: Moment, step: number, ghost: boolean = false): Tidy {
  const { indexed, timeline, clade } = moment;
  const tidies = recentOf(indexed);
  if (tidies.size > 8) tidies.clear();
  const count = timeline.leavesAt(step) - 1;
  const key = [count, ghost, clade.firstLeaf, clade.lastLeaf].join();
  if (!tidies.has(key)) tidies.set(key, tidyOf(moment, count, ghost));
  return tidies.get(key)!;
}

/** Blends a layout towards the layout by depth, by the look's amount. Named leaves stay in their row. */
export function placeByDepth(moment: Moment, layout: Layout): void {
  const { indexed, look, time, timeline, offer } = moment;
  const share = byDepthOf(look);
  if (share === 0) return;
  const [grown, open] = [time % 1, layout.ghost && time >= offer!.step - 1 ? offer!.open : 0];
  const now = 1 - look.future;
  const weights: [number, () => Tidy][] = [
    [now * (1 - grown) * (1 - open), () => tidyAt(moment, Math.floor(time))],
    [now * (1 - grown) * open, () => tidyAt(moment, Math.floor(time), true)],
    [now * grown, () => tidyAt(moment, Math.ceil(time))],
    [look.future, () => tidyAt(moment, timeline.steps)],
  ];
  const parts = weights.filter(([weight]) => weight > 0).map(([weight, tidy]) => ({ weight, tidy: tidy() }));
  const blend = (valueOf: (tidy: Tidy) => number): number => sum(parts, ({ weight, tidy }) => weight * valueOf(tidy));
  const across = indexed.names ? 0 : share;
  const move = (spot: Spot, spotOf: (tidy: Tidy) => Spot, tip: boolean): void => {
    spot.position = between(spot.position, layout.sides[0] + blend((tidy) => spotOf(tidy).position), across);
    spot.time = between(spot.time, tip && indexed.names ? 1 : blend((tidy) => spotOf(tidy).time), share);
  };
  for (const node of layout.nodes) move(node, (tidy) => tidy.spotOf(node), false);
  for (const leaf of layout.leaves) move(leaf, (tidy) => tidy.spotOf(leaf), true);
  const { ghost, leaves, sides } = layout;
  const beside = ghost && leaves.findLast(({ firstLeaf }) => firstLeaf <= ghost.parent.lastGap + 1);
  if (ghost) move(ghost, (tidy) => tidy.ghost ?? tidy.spotOf(beside!), true);
  sides[1] = between(sides[1], sides[0] + blend(({ breadth }) => breadth), across);
  layout.height = blend(({ height }) => height);
  layout.tidiness = across;
}
