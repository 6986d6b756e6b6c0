// A large tree is drawn from one gap for each pixel or two: the earliest in that stretch of leaves. Those gaps make a
// small tree, which holds every branch that the pixels can tell apart.
import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { earliestGap, nextBelow, previousBelow, type Minima } from '../../core/indexed/minima.ts';
import { nodeAt } from '../../core/indexed/relatives.ts';
import { between, clamp } from '../arithmetic.ts';
import type { Span } from '../look.ts';
import type { Moment } from '../moment.ts';
import type { LaidLeaf, LaidNode, Layout, Spot } from './layout.ts';
import { nest, type Nested } from './nest.ts';

const NARROWEST_STRETCH = 1.5;

/** How many leaves share a stretch. A power of two keeps the stretches in place while the look moves. */
export function strideOf(spacing: number, narrowest: number = NARROWEST_STRETCH): number {
  return 2 ** Math.max(0, Math.ceil(Math.log2(narrowest / spacing)));
}

/** The gaps in sight, from the first to the one past the last. */
function gapsInSight({ measures: { leaves } }: IndexedTree, { start, size }: Span): [number, number] {
  const from = clamp(Math.floor(start * leaves) - 1, 0, leaves - 2);
  return [from, clamp(Math.ceil((start + size) * leaves), from + 1, leaves - 1)];
}

/** The levels that the time axis needs for what is in sight. */
export function levelsInSight(indexed: IndexedTree, span: Span): [number, number] {
  const { gaps } = indexed.tree;
  if (span.size >= 1) return [1, indexed.measures.levels];
  const [from, to] = gapsInSight(indexed, span);
  let last = gaps[to - 1];
  // No gap that gets drawn is later than the ones read here: it is the earliest of a stretch that holds one of them.
  const stride = strideOf(4096 / (to - from), 1);
  for (let g = from - (from % stride); g < to; g += stride) last = Math.max(last, gaps[g]);
  return [gaps[earliestGap(indexed.minima, from, to)], last];
}

/** The gaps out of sight on one side that hold the parents and children of those in sight, which come from that side. */
function beyond(minima: Minima, inSight: number[], edge: number, side: 'left' | 'right'): number[] {
  const [word] = minima;
  const found: number[] = [];
  let least = Infinity;
  for (const gap of inSight) {
    if (word[gap] >= least) continue;
    least = word[gap];
    for (const bound of [least + 1, least]) {
      const wall = side === 'left' ? previousBelow(minima, edge - 1, bound) : nextBelow(minima, edge, bound);
      const [from, to] = side === 'left' ? [wall + 1, edge] : [edge, wall];
      if (wall >= 0 && wall < word.length) found.push(wall);
      if (from < to) found.push(earliestGap(minima, from, to));
    }
  }
  return found;
}

/** The gaps to draw, from the left. */
function chooseGaps(indexed: IndexedTree, span: Span, stride: number): Uint32Array {
  const { minima, tree } = indexed;
  const [first, last] = gapsInSight(indexed, span);
  const from = Math.max(0, (Math.floor(first / stride) - 1) * stride);
  const to = Math.min(tree.gaps.length, (Math.ceil(last / stride) + 1) * stride);
  const inSight: number[] = [];
  for (let g = from; g < to; g += stride) inSight.push(earliestGap(minima, g, Math.min(g + stride, to)));
  const outside = new Set([
    ...beyond(minima, inSight, from, 'left'),
    ...beyond(minima, inSight.toReversed(), to, 'right'),
  ]);
  return Uint32Array.from([...inSight, ...outside]).sort();
}

/** Places what is in sight of a large tree, with `stride` leaves to a stretch. */
export function layOutOutline(moment: Moment, stride: number): Layout {
  const { indexed, look } = moment;
  const n = indexed.measures.leaves;
  const chosen = chooseGaps(indexed, look.window.position, stride);
  const nodes: LaidNode[] = [];
  const leaves: LaidLeaf[] = [];
  const waiting: [Nested, LaidNode][] = [];

  const place = (nested: Nested): Spot => {
    if (!nested.children) {
      const leaf = (chosen[nested.slot - 1] ?? -1) + 1;
      const lastLeaf = chosen[nested.slot] ?? n - 1;
      const spot = { position: (leaf + lastLeaf + 1) / 2, time: 1 };
      if (leaf === lastLeaf && stride === 1)
        leaves.push({ ...spot, leaf, presence: moment.presence({ kind: 'leaf', index: leaf }) });
      return spot;
    }
    const { level, firstGap, lastGap } = nodeAt(indexed.minima, nested.gaps[0]);
    const position = firstGap + indexed.positions[firstGap];
    const depth = (indexed.depths[firstGap] - 1) / indexed.height;
    const time = between(Math.min(moment.timeOf(level), 1), depth, look.shape);
    const presence = moment.presence({ kind: 'node', index: firstGap });
    const node: LaidNode = { level, firstGap, lastGap, position, time, presence, branches: [] };
    nodes.push(node);
    waiting.push([nested, node]);
    return node;
  };

  place(nest(indexed.tree.gaps, chosen));
  while (waiting.length > 0) {
    const [{ children, gaps }, node] = waiting.pop()!;
    node.branches = children!.map((child, i) => ({ to: place(child), gap: gaps[Math.max(i - 1, 0)] }));
  }
  return { nodes, leaves, breadth: n };
}
