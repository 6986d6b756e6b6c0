// Lays out a large tree from the root down, only to the detail that is visible, so the cost depends on the pixels.
import type { Minima } from '../../core/indexed/minima.ts';
import { childHolding, nodeOver, parentOf, type Clade, type TreeNode } from '../../core/indexed/relatives.ts';
import { leavesIn } from '../../core/indexed/sight.ts';
import { between, leastEnough, strideOf } from '../arithmetic.ts';
import { byDepthOf } from '../look.ts';
import type { Moment } from '../moment.ts';
import type { LaidNode, Layout, Spot } from './layout.ts';

/** In units of `grain`: a clade narrower than this is one wedge, and lines closer than this fuse. */
const [WIDEST_WEDGE, FUSED] = [20, 4];
/** After this many nested nodes whose side branches are too thin to see, as in a comb, the next nodes are skipped. */
const LONGEST_STREAK = 6;

/** A node's visible children, and its first and last. A run of thin children is sampled once in each stride. */
function childrenToDraw(minima: Minima, node: TreeNode, sight: Clade, stride: number): Clade[] {
  const children = [childHolding(minima, node, node.firstLeaf)];
  let leaf = Math.max(children[0].lastLeaf + 1, sight.firstLeaf);
  while (leaf <= Math.min(node.lastLeaf, sight.lastLeaf)) {
    children.push(childHolding(minima, node, leaf));
    leaf = children.at(-1)!.lastLeaf + 1;
    if (children.slice(-2).every((child) => leavesIn(child) < stride)) leaf = Math.ceil(leaf / stride) * stride;
  }
  if (children.at(-1)!.lastLeaf < node.lastLeaf) children.push(childHolding(minima, node, node.lastLeaf));
  return children;
}

/** `grain` is the number of leaves to the smallest width that can be seen. Leaves keep their final positions. */
export function layOutOutline(moment: Moment, grain: number): Layout {
  const { indexed, look, clade, timeAxis, room } = moment;
  const { minima, positions, depths } = indexed;
  const { start, size } = look.viewport.position;
  const [firstLeaf, lastLeaf] = [start, start + size].map((share) =>
    Math.floor(clade.firstLeaf + share * leavesIn(clade)),
  );
  const seen = (of: Clade): Clade => ({
    firstLeaf: Math.max(of.firstLeaf, firstLeaf),
    lastLeaf: Math.min(of.lastLeaf, lastLeaf),
  });
  const stride = strideOf(1 / grain, FUSED);
  const sides: Layout['sides'] = [clade.firstLeaf, clade.lastLeaf + 1];
  const layout: Layout = { nodes: [], leaves: [], gaps: [], wedges: [], sides, height: indexed.height };
  const waiting: [TreeNode, LaidNode, streak: number][] = [];
  const tipTime = (of: Clade): number => between(timeAxis.ofTip(of), 1, byDepthOf(look));

  const hasRoom = (node: TreeNode): boolean => room(moment.presence(node.firstGap)) > 0;
  const positionOf = ({ firstGap }: TreeNode): number => firstGap + positions[firstGap];

  /** The lowest ancestor of `inner` that has appeared, or else the root of `outer`, by binary search. */
  const lowestSoFar = (inner: TreeNode, outer: Clade): TreeNode => {
    const widened = (by: number): TreeNode =>
      nodeOver(minima, {
        firstLeaf: Math.max(outer.firstLeaf, inner.firstLeaf - by),
        lastLeaf: Math.min(outer.lastLeaf, inner.lastLeaf + by),
      });
    return widened(hasRoom(inner) ? 0 : leastEnough(0, leavesIn(outer), (by) => hasRoom(widened(by))));
  };

  /** Skips down a chain of nodes with invisibly thin side branches, to the next node that is worth drawing. */
  const skipDown = (child: Clade): Clade => {
    const visible = seen(child);
    if (leavesIn(visible) < 1) return child;
    const margin = stride > 1 ? stride : 0;
    let inner = {
      firstLeaf: Math.ceil((visible.firstLeaf + margin) / stride) * stride,
      lastLeaf: Math.floor((visible.lastLeaf - margin) / stride) * stride,
    };
    // At the edge of the viewport, less than a stride may be left in sight of a clade too wide for a wedge.
    const quarter = leavesIn(visible) >> 2;
    if (leavesIn(inner) < 1) inner = { firstLeaf: visible.firstLeaf + quarter, lastLeaf: visible.lastLeaf - quarter };
    const over = parentOf(minima, leavesIn(inner) > 1 ? nodeOver(minima, inner) : inner);
    if (!over || leavesIn(over) >= leavesIn(child)) return child;
    let below = lowestSoFar(over, child);
    // Where single lines can be told apart, a node in sight must hang from its own parent.
    const inSight = (position: number): boolean => position >= firstLeaf && position <= lastLeaf + 1;
    while (stride === 1 && leavesIn(below) < leavesIn(child) && inSight(positionOf(below)))
      below = parentOf(minima, below)!;
    return below;
  };

  const place = (child: Clade, streak: number, presence: number): Spot => {
    if (leavesIn(child) === 1) {
      const tip = { position: child.firstLeaf + 0.5, time: tipTime(child) };
      if (stride > 1) return tip;
      layout.leaves.push({ ...child, ...tip, number: child.firstLeaf + 1, presence });
      return layout.leaves.at(-1)!;
    }
    const node = nodeOver(minima, streak > LONGEST_STREAK ? skipDown(child) : child);
    const { level, firstGap, lastGap } = node;
    const position = positionOf(node);
    const own = moment.presence(firstGap);
    if (room(own) === 0) return { position, time: tipTime(node) };
    const time = between(timeAxis.ofLevel(level), (depths[firstGap] - 1) / indexed.height, byDepthOf(look));
    if (leavesIn(seen(node)) < 1) return { position, time };
    if (stride > 1 && leavesIn(node) < WIDEST_WEDGE * grain) {
      const [from, to] = [node.firstLeaf + 0.5, node.lastLeaf + 0.5];
      layout.wedges.push({ node, position, time, from, to, endTime: tipTime(node) });
      return layout.wedges.at(-1)!;
    }
    layout.nodes.push({ level, firstGap, lastGap, position, time, presence: own, branches: [] });
    waiting.push([node, layout.nodes.at(-1)!, streak]);
    return layout.nodes.at(-1)!;
  };

  place(clade, 0, 1);
  while (waiting.length > 0) {
    const [node, laid, streak] = waiting.pop()!;
    for (const child of childrenToDraw(minima, node, seen(node), stride)) {
      const gap = Math.max(child.firstLeaf - 1, node.firstGap);
      const presence = moment.presence(gap);
      if (room(presence) === 0) continue;
      const shedsLittle = leavesIn(seen(node)) - leavesIn(seen(child)) < stride;
      laid.branches.push({ to: place(child, shedsLittle ? streak + 1 : 0, presence), gap, presence, knee: laid.time });
    }
  }
  return layout;
}
