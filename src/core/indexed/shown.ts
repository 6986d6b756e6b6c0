// What is shown: the tree up to one step, in one clade. Sentences, counts, keyboard stops and exports all read this.
import { cached, latestCache } from '../cache.ts';
import { rulesOf } from '../models/model.ts';
import { closeUp, measure, type Measures, type RankedTree } from '../tree/tree.ts';
import { birthOf, type IndexedTree } from './indexedTree.ts';
import { nextBelow, previousBelow } from './minima.ts';
import type { Clade } from './relatives.ts';
import { isLarge, wholeTree } from './sight.ts';

/** The evolution of a tree, cut into steps. Step 0 is the lone first leaf, and the last step is the finished tree. */
export interface Timeline {
  /** Whether a step adds a whole level, rather than a single leaf. */
  readonly byLevel: boolean;
  readonly steps: number;
  leavesAt(step: number): number;
  /** The last step with at most that many leaves. */
  stepAt(leaves: number): number;
  /** The level on which a step works, and 0 for step 0. */
  levelAt(step: number): number;
  stepOfGap(gap: number): number;
}

function newTimeline(indexed: IndexedTree, byNode: boolean): Timeline {
  const { gaps } = indexed.tree;
  const { order, end } = indexed.blocks;
  const { leaves: n, levels } = indexed.measures;
  if (!byNode) {
    return {
      byLevel: false,
      steps: n - 1,
      leavesAt: (step) => step + 1,
      stepAt: (leaves) => Math.min(leaves, n) - 1,
      levelAt: (step) => (step === 0 ? 0 : gaps[order[step - 1]]),
      stepOfGap: (gap) => birthOf(indexed, gap) + 1,
    };
  }
  return {
    byLevel: true,
    steps: levels,
    leavesAt: (step) => end[step] + 1,
    stepAt: (leaves) => (leaves >= n ? levels : gaps[order[leaves - 1]] - 1),
    levelAt: (step) => step,
    stepOfGap: (gap) => gaps[gap],
  };
}

const timelines = cached((indexed: IndexedTree) => [newTimeline(indexed, false), newTimeline(indexed, true)]);

/** A tree shown as weak always grows by levels. A strong one does so when `byNode` is set. */
export function timelineOf(indexed: IndexedTree, byNode: boolean = false): Timeline {
  return timelines(indexed)[Number(byNode || rulesOf(indexed.model).ties)];
}

/**
 * The phase of a step, which offers its choices, highlights the chosen one, and then grows. In Ask mode the choices
 * stay open. Played backwards, a step merges lineages.
 */
export type Beat = 'ask' | 'offer' | 'choose' | 'grow' | 'merge';

export interface Shown {
  indexed: IndexedTree;
  timeline: Timeline;
  /** The last step that has grown. */
  step: number;
  beat: Beat;
  /** The part of the tree that is shown alone. */
  clade?: Clade;
  /** The bias that the tree was sampled with, if it was. */
  bias?: number;
  /** In Ask, gaps are numbered as in the tree so far, since the finished tree's numbers would point at the answers. */
  asked?: boolean;
}

/** The step that the current phase is about: the one just grown, or else the next, which may be past the last. */
export function stepTold({ step, beat }: Shown): number {
  return beat === 'grow' ? step : step + 1;
}

export function isGrowing({ timeline, step }: Shown): boolean {
  return step < timeline.steps;
}

/** The newest gap and its level. Gaps appear by level and then from the left, so this says which have appeared. */
function newestGap({ indexed, timeline, step }: Shown): { gap: number; level: number } {
  return { gap: indexed.blocks.order[timeline.leavesAt(step) - 2] ?? -1, level: timeline.levelAt(step) };
}

export function hasAppeared({ timeline, step }: Shown, gap: number): boolean {
  return timeline.stepOfGap(gap) <= step;
}

/** How many of the gaps from..to − 1 have appeared. */
export function gapsAppeared(shown: Shown, from: number, to: number): number {
  if (!isGrowing(shown)) return to - from;
  const { gaps } = shown.indexed.tree;
  const newest = newestGap(shown);
  let count = 0;
  for (let gap = from; gap < to; gap++) if (gaps[gap] < newest.level + Number(gap <= newest.gap)) count++;
  return count;
}

/** The number, from 1, that a gap which has appeared is shown with. */
export function gapNumber(shown: Omit<Shown, 'beat'>, gap: number): number {
  return (shown.asked ? gapsAppeared({ ...shown, beat: 'grow' }, 0, gap) : gap) + 1;
}

/** The leaf on screen that a leaf of the finished tree will come from, as the clade that it will become. */
export function leafAround(shown: Shown, leaf: number): Clade {
  const { minima } = shown.indexed;
  const { gap, level } = newestGap(shown);
  const before = Math.max(
    previousBelow(minima, leaf - 1, level),
    previousBelow(minima, Math.min(leaf - 1, gap), level + 1),
  );
  const after = nextBelow(minima, leaf, level + 1);
  return { firstLeaf: before + 1, lastLeaf: after <= gap ? after : nextBelow(minima, leaf, level) };
}

/** The tree on screen, as a tree of its own. */
export function shownTree(shown: Shown): RankedTree {
  const { indexed, clade = wholeTree(indexed) } = shown;
  const newest = newestGap(shown);
  const appeared = (level: number, i: number): boolean =>
    level < newest.level + Number(clade.firstLeaf + i <= newest.gap);
  return closeUp(indexed.tree.gaps.subarray(clade.firstLeaf, clade.lastLeaf).filter(appeared), newest.level);
}

const measured = latestCache<Measures>();

/** The statistics of the tree on screen. A large tree gets those of its last step, as measuring each step is slow. */
export function shownMeasures(shown: Shown): Measures {
  const { indexed, timeline, clade } = shown;
  const step = isLarge(indexed) ? timeline.steps : shown.step;
  if (!clade && step === timeline.steps) return indexed.measures;
  const key = [timeline.leavesAt(step), clade?.firstLeaf, clade?.lastLeaf].join();
  return measured(indexed, key, () => measure(shownTree({ ...shown, step })));
}

/** With more leaves than this, the choices are too small to follow unless they are asked about. */
const MOST_LEAVES_WITH_CHOICES = 40;

/**
 * Whether a step shows its choices before it grows. A strong tree's choices are the ways to add one leaf, widening
 * among them, so a step that adds a whole node has none.
 */
export function hasChoices({ indexed, timeline }: Pick<Shown, 'indexed' | 'timeline'>, step: number): boolean {
  const before = timeline.leavesAt(step - 1);
  const offers = rulesOf(indexed.model).ties || (before > 1 && !timeline.byLevel);
  return offers && !isLarge(indexed) && before <= MOST_LEAVES_WITH_CHOICES;
}
