import { cached } from '../cache.ts';
import { rulesOf } from '../models/model.ts';
import { birthOf, type IndexedTree } from './indexedTree.ts';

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
