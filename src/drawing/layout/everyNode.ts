// A gap takes only as much room as it has appeared, so each moment between two steps has a picture of its own.
import { hierarchy, type HierarchyNode } from 'd3-hierarchy';
import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { MATCHING } from '../../core/indexed/matching.ts';
import { countBelow } from '../../core/tree/blocks.ts';
import { between } from '../arithmetic.ts';
import type { Moment } from '../moment.ts';
import type { Branch, LaidGap, LaidLeaf, LaidNode, Layout, Spot } from './layout.ts';
import { nest, type Nested } from './nest.ts';

/** The tree of the gaps that are drawn. */
interface Drawn {
  key: string;
  gaps: Uint32Array;
  /** Those that lie left of the clade. */
  skipped: Uint32Array;
  root: HierarchyNode<Nested>;
}

const lastDrawn = new WeakMap<IndexedTree, Drawn>();

function drawnOf({ indexed, timeline, look, offer, time, clade }: Moment): Drawn {
  const step = look.future > 0 ? Infinity : Math.max(Math.ceil(time), offer?.lit ? offer.step : 0);
  const count = timeline.leavesAt(Math.min(step, timeline.steps)) - 1;
  const key = [count, clade.firstLeaf, clade.lastLeaf].join();
  if (lastDrawn.get(indexed)?.key !== key) {
    const all = indexed.blocks.order.slice(0, count).sort();
    const skipped = all.subarray(0, countBelow(all, clade.firstLeaf));
    const gaps = all.subarray(skipped.length, countBelow(all, clade.lastLeaf));
    lastDrawn.set(indexed, { key, gaps, skipped, root: hierarchy(nest(indexed.tree.gaps, gaps)) });
  }
  return lastDrawn.get(indexed)!;
}

/** The gap whose node could gain a leaf in the step on offer, and the index of the leaf that the new one goes before. */
function ghostSlot(
  { indexed, timeline, offer }: Moment,
  gaps: Uint32Array,
): { newest: number; slot: number } | undefined {
  if (!offer?.open || MATCHING[indexed.model].inGaps) return undefined;
  const newest = indexed.blocks.order[timeline.leavesAt(offer.step - 1) - 2];
  const word = indexed.tree.gaps;
  const next = gaps.findIndex((gap) => gap > newest && word[gap] <= word[newest]);
  return gaps.includes(newest) ? { newest, slot: (next < 0 ? gaps.length : next) + 1 } : undefined;
}

/** Sets the leaves and gaps in a row. The gaps of a weak step on offer get their room before the leaves part. */
function layOutRow(
  moment: Moment,
  { gaps, skipped }: Drawn,
): Pick<Layout, 'leaves' | 'gaps' | 'sides'> & { ghostAt?: number } {
  const { indexed, clade, offer, timeAxis, room } = moment;
  const ghost = ghostSlot(moment, gaps);
  const ghostRoom = ghost ? offer!.open * (1 - offer!.grown) : 0;
  const offered = offer?.lit && MATCHING[indexed.model].inGaps ? offer.step : 0;
  const leaves: LaidLeaf[] = [];
  const laidGaps: LaidGap[] = [];
  const word = indexed.tree.gaps;
  let edge = skipped.length;
  // What is drawn may include the future, which no number counts.
  let number = skipped.filter((gap) => moment.presence(gap) > 0).length;
  let normalised = skipped.filter((gap) => word[gap] <= offered).length;
  let oldLeaf = 0;
  let ghostAt: number | undefined;
  for (let slot = 0; slot <= gaps.length;) {
    let end = slot;
    while (word[gaps[end]] === offered) end++;
    const first = slot;
    const spread = Math.max(0, (offer?.lit ?? 0) - room(end > first ? moment.presence(gaps[first]) : 1));
    for (; slot <= end; slot++) {
      if (slot === ghost?.slot) ghostAt = (edge += ghostRoom) - 0.5;
      const presence = slot === 0 ? 1 : moment.presence(gaps[slot - 1]);
      const taken = room(presence) + (slot > first ? spread : 0);
      if (slot > 0) {
        const gap = gaps[slot - 1];
        if (word[gap] < offered) oldLeaf = slot;
        laidGaps.push({
          gap,
          position: edge + taken / 2 - 0.5,
          presence,
          under: slot > first ? leaves[oldLeaf] : undefined,
          normalised: word[gap] <= offered ? ++normalised : undefined,
        });
      }
      edge += taken;
      const [firstLeaf, lastLeaf] = [slot ? gaps[slot - 1] + 1 : clade.firstLeaf, gaps[slot] ?? clade.lastLeaf];
      const position = edge - 0.5 + spread * ((first + end) / 2 - slot);
      if (presence > 0) number++;
      leaves.push({ firstLeaf, lastLeaf, number, presence, position, time: timeAxis.ofTip({ firstLeaf, lastLeaf }) });
    }
  }
  if (ghost && ghostAt === undefined) ghostAt = (edge += ghostRoom) - 0.5;
  return { leaves, gaps: laidGaps, sides: [skipped.length, edge], ghostAt };
}

/** The position of the middle one of `count` branches. The count has a fraction while the last is arriving. */
function middleOf(branches: Branch[], count: number): number {
  const middle = (count - 1) / 2;
  return between(branches[Math.floor(middle)].to.position, branches[Math.ceil(middle)].to.position, middle % 1);
}

export function layOutEveryNode(moment: Moment): Layout {
  const { indexed, look, timeAxis, room } = moment;
  const drawn = drawnOf(moment);
  const { ghostAt, ...row } = layOutRow(moment, drawn);
  // A node's children are the last to have been laid out before it.
  const laid: (LaidNode | LaidLeaf)[] = [];
  const nodes: LaidNode[] = [];
  drawn.root.eachAfter(({ data: nested }) => {
    if (!nested.children) return void laid.push(row.leaves[nested.slot]);
    const { level, gaps } = nested;
    const branches = laid.splice(-nested.children.length).map((to, i) => {
      const gap = gaps[Math.max(i - 1, 0)];
      return { to, gap, presence: moment.presence(gap), knee: 0 };
    });
    const { presence, to } = branches[0];
    const count = branches.reduce((sum, branch) => sum + room(branch.presence), 0) / room(presence) || 1;
    const position = middleOf(branches, Math.min(count, branches.length));
    const time = between(to.time, timeAxis.ofLevel(level), room(presence));
    nodes.push({ level, firstGap: gaps[0], lastGap: gaps.at(-1)!, presence, branches, position, time });
    laid.push(nodes.at(-1)!);
  });
  nodes.reverse();

  const depths = new Map<Spot, number>();
  for (const node of look.shape > 0 ? nodes : [])
    for (const { to } of node.branches) depths.set(to, (depths.get(node) ?? 0) + room(node.presence));
  const height = Math.max(0, ...depths.values());
  // Names stand in a row, so named leaves stay beside them.
  for (const spot of look.shape > 0 ? [...nodes, ...row.leaves] : []) {
    const depth = indexed.names && 'number' in spot ? 1 : (depths.get(spot) ?? 0) / (height || 1);
    spot.time = between(spot.time, depth, look.shape);
  }

  const newest = ghostSlot(moment, drawn.gaps)?.newest;
  const parent =
    newest === undefined ? undefined : nodes.find(({ branches }) => branches.some(({ gap }) => gap === newest));
  const ghost = parent && { parent, position: ghostAt!, time: parent.branches.at(-1)!.to.time };
  return { ...row, nodes, wedges: [], ghost, height };
}
