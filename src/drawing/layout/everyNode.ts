// Lays out a small tree. A gap widens gradually as it appears, so that the frames between two steps move smoothly.
import { cluster, hierarchy, type HierarchyNode } from 'd3-hierarchy';
import { latestCache } from '../../core/cache.ts';
import { MATCHING } from '../../core/indexed/matching.ts';
import { countBelow } from '../../core/tree/blocks.ts';
import { between } from '../arithmetic.ts';
import type { Moment } from '../moment.ts';
import { placeByDepth } from './byDepth.ts';
import type { LaidBranch, LaidGap, LaidLeaf, LaidNode, Layout } from './layout.ts';
import { nest, type Nested } from './nest.ts';

/** The tree of the gaps that are drawn. */
interface Drawn {
  gaps: Uint32Array;
  /** The gaps to the left of the clade. */
  skipped: Uint32Array;
  root: HierarchyNode<Nested>;
  tips: HierarchyNode<Nested>[];
  childrenFirst: Nested[];
}

const lastDrawn = latestCache<Drawn>();

function drawnOf({ indexed, timeline, look, offer, time, clade }: Moment): Drawn {
  const step = look.future > 0 ? Infinity : Math.max(Math.ceil(time), offer?.lit ? offer.step : 0);
  const count = timeline.leavesAt(Math.min(step, timeline.steps)) - 1;
  return lastDrawn(indexed, [count, clade.firstLeaf, clade.lastLeaf].join(), () => {
    const all = indexed.blocks.order.slice(0, count).sort();
    const skipped = all.subarray(0, countBelow(all, clade.firstLeaf));
    const gaps = all.subarray(skipped.length, countBelow(all, clade.lastLeaf));
    const root = hierarchy(nest(indexed.tree.gaps, gaps));
    const childrenFirst: Nested[] = [];
    root.eachAfter(({ data }) => childrenFirst.push(data));
    return { gaps, skipped, root, tips: root.leaves(), childrenFirst };
  });
}

/** The gap whose node could gain a leaf in the step on offer, and the index of the leaf that the new one goes before. */
type Ghost = { newest: number; slot: number };

function ghostOf({ indexed, timeline, offer }: Moment, gaps: Uint32Array): Ghost | undefined {
  if (!offer?.open || MATCHING[indexed.model].inGaps) return undefined;
  const newest = indexed.blocks.order[timeline.leavesAt(offer.step - 1) - 2];
  const word = indexed.tree.gaps;
  const next = gaps.findIndex((gap) => gap > newest && word[gap] <= word[newest]);
  return gaps.includes(newest) ? { newest, slot: (next < 0 ? gaps.length : next) + 1 } : undefined;
}

/**
 * Each leaf's distance from the previous leaf, and its offset from its usual position. While a weak step's choices are
 * shown, its gaps widen before their leaves move apart.
 */
function spacingOf(moment: Moment, gaps: Uint32Array, offered: number): Record<'rooms' | 'shifts', number[]> {
  const { indexed, offer, room, presence } = moment;
  const rooms = [1];
  for (const gap of gaps) rooms.push(room(presence(gap)));
  const shifts = rooms.map(() => 0);
  for (let first = 0, end = 0; offered && first < gaps.length; first = ++end) {
    while (indexed.tree.gaps[gaps[end]] === offered) end++;
    const spread = end > first ? Math.max(0, offer!.lit - rooms[first + 1]) : 0;
    for (let slot = first; slot <= end; slot++) {
      if (slot > first) rooms[slot] += spread;
      shifts[slot] = spread * ((first + end) / 2 - slot);
    }
  }
  return { rooms, shifts };
}

type Row = Pick<Layout, 'leaves' | 'gaps' | 'sides'> & { ghostAt?: number };

/** Sets the leaves and gaps in a row. */
function layOutRow(moment: Moment, { gaps, skipped, root, tips }: Drawn, ghost?: Ghost): Row {
  const { indexed, clade, offer, opening, timeAxis } = moment;
  const { inGaps } = MATCHING[indexed.model];
  const offered = offer?.lit && inGaps ? offer.step : 0;
  const { rooms, shifts } = spacingOf(moment, gaps, offered);
  cluster<Nested>()
    .nodeSize([1, 1])
    .separation(({ data: { slot } }) => rooms[slot] + (slot === ghost?.slot ? opening : 0))(root);
  const origin = skipped.length + 0.5 - tips[0].x!;
  const placeOf = (slot: number): number => origin + tips[slot].x!;

  const word = indexed.tree.gaps;
  // Future leaves may be drawn too, but the leaf numbers skip them.
  let number = skipped.filter((gap) => moment.presence(gap) > 0).length;
  let normalised = skipped.filter((gap) => word[gap] <= offered).length;
  let oldLeaf = 0;
  const leaves: LaidLeaf[] = [];
  const laidGaps: LaidGap[] = [];
  for (let slot = 0; slot <= gaps.length; slot++) {
    const gap = slot ? gaps[slot - 1] : 0;
    const presence = slot === 0 ? 1 : moment.presence(gap);
    if (presence > 0) number++;
    if (slot && word[gap] < offered) oldLeaf = slot;
    const firstLeaf = slot ? gap + 1 : clade.firstLeaf;
    const lastLeaf = slot < gaps.length ? gaps[slot] : clade.lastLeaf;
    const time = timeAxis.ofTip({ firstLeaf, lastLeaf });
    leaves.push({ firstLeaf, lastLeaf, number, presence, position: placeOf(slot) + shifts[slot], time });
    if (slot === 0 || !inGaps) continue;
    laidGaps.push({
      gap,
      position: placeOf(slot) - rooms[slot] / 2,
      presence,
      under: word[gap] === offered ? leaves[oldLeaf] : undefined,
      normalised: word[gap] <= offered ? ++normalised : undefined,
    });
  }
  const ghostAt = ghost && placeOf(ghost.slot - 1) + opening;
  const right = Math.max(placeOf(gaps.length), ghostAt ?? 0) + 0.5;
  return { leaves, gaps: laidGaps, sides: [skipped.length, right], ghostAt };
}

/** The position of the middle one of `count` branches. The count has a fraction while the last is arriving. */
function middleOf(branches: LaidBranch[], count: number): number {
  const middle = (count - 1) / 2;
  return between(branches[Math.floor(middle)].to.position, branches[Math.ceil(middle)].to.position, middle % 1);
}

export function layOutEveryNode(moment: Moment): Layout {
  const { timeAxis, room } = moment;
  const drawn = drawnOf(moment);
  const offered = ghostOf(moment, drawn.gaps);
  const { ghostAt, ...row } = layOutRow(moment, drawn, offered);
  // A node's children are the last to have been laid out before it.
  const laid: (LaidNode | LaidLeaf)[] = [];
  const nodes: LaidNode[] = [];
  for (const nested of drawn.childrenFirst) {
    if (!nested.children) {
      laid.push(row.leaves[nested.slot]);
      continue;
    }
    const { level, gaps, children } = nested;
    const first = laid.length - children.length;
    const presence = moment.presence(gaps[0]);
    const time = between(laid[first].time, timeAxis.ofLevel(level), room(presence));
    const branches: LaidBranch[] = [];
    let rooms = 0;
    for (let i = 0; i < children.length; i++) {
      const gap = gaps[Math.max(i - 1, 0)];
      branches.push({ to: laid[first + i], gap, presence: i < 2 ? presence : moment.presence(gap), knee: time });
      rooms += room(branches[i].presence);
    }
    // `cluster` takes the children's mean. A branch that just misses its parent would read as another split.
    const position = middleOf(branches, Math.min(rooms / room(presence) || 1, branches.length));
    const node = { level, firstGap: gaps[0], lastGap: gaps[gaps.length - 1], presence, branches, position, time };
    nodes.push(node);
    laid.length = first;
    laid.push(node);
  }
  nodes.reverse();

  const parent = offered && nodes.find(({ branches }) => branches.some(({ gap }) => gap === offered.newest));
  const ghost = parent && { parent, position: ghostAt!, time: parent.branches.at(-1)!.to.time };
  const layout = { ...row, nodes, wedges: [], ghost, height: 0 };
  placeByDepth(moment, layout);
  return layout;
}
