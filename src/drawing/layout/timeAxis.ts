// Maps levels and leaves to times from 0 (the root) to 1 (the present), blending the linear, log and date axes.
import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { earliestGap } from '../../core/indexed/minima.ts';
import type { Clade } from '../../core/indexed/relatives.ts';
import { isLarge, leavesIn, type Span } from '../../core/indexed/sight.ts';
import { between, clamp, strideOf } from '../arithmetic.ts';
import type { Look } from '../look.ts';

export interface TimeAxis {
  /** The first and last level on the axis. */
  levels: [number, number];
  /** The dates at its two ends, and that of the tree's latest leaf. */
  dates: { from: number; to: number; latest: number };
  /** The axis's length in levels, so that a few levels are not stretched over the whole picture. */
  length: number;
  ofLevel(level: number): number;
  /** The time at the tip of a lineage that has not yet split into these leaves. */
  ofTip(leaves: Clade): number;
}

/** In a longer range of leaves, only this many evenly spaced samples are read. */
const MOST_READ = 2_048;

/** The time of each level from `first`, at 0, to `last`, at `end`. `log` blends from a linear to a logarithmic scale. */
export function levelScale([first, last]: [number, number], log: number, end: number = 1): (level: number) => number {
  if (last <= first) return (level) => level - first;
  // The scale is rebuilt on every frame and called for every node, so it is plain arithmetic rather than d3-scale.
  const linear = (level: number): number => (end * (level - first)) / (last - first);
  const span = Math.log(last / first);
  return log === 0 ? linear : (level) => between(linear(level), (end * Math.log(level / first)) / span, log);
}

function largestIn(values: ArrayLike<number>, from: number, to: number, most: number): number {
  const stride = strideOf(most, to - from);
  let largest = values[to - 1];
  for (let i = Math.ceil(from / stride) * stride; i < to; i += stride) largest = Math.max(largest, values[i]);
  return largest;
}

/** The levels that the axis needs. A large tree's axis follows the stretch of leaves in sight. */
export function levelsInSight(indexed: IndexedTree, clade: Clade, { start, size }: Span): [number, number] {
  const { tree, minima, measures } = indexed;
  const n = leavesIn(clade);
  const follows = isLarge(indexed) && size < 1;
  if (n < 2 || (n === measures.leaves && !follows)) return [1, Math.max(1, measures.levels)];
  const from = clade.firstLeaf + (follows ? clamp(Math.floor(start * n) - 1, 0, n - 2) : 0);
  const to = follows
    ? clamp(clade.firstLeaf + Math.ceil((start + size) * n), from + 1, clade.lastLeaf)
    : clade.lastLeaf;
  return [tree.gaps[earliestGap(minima, from, to)], largestIn(tree.gaps, from, to, MOST_READ)];
}

function datesOf({ times, minima, tree }: IndexedTree, clade: Clade): TimeAxis['dates'] {
  if (!times) return { from: 0, to: 1, latest: 1 };
  const [earliest, latest] = times.extent;
  const { firstLeaf, lastLeaf } = clade;
  if (firstLeaf === lastLeaf || leavesIn(clade) > tree.gaps.length) return { from: earliest, to: latest, latest };
  const from = times.levels[tree.gaps[earliestGap(minima, firstLeaf, lastLeaf)] - 1];
  return { from, to: largestIn(times.leaves, firstLeaf, lastLeaf + 1, MOST_READ), latest };
}

/** `soFar` is the number of levels that have appeared, with a fraction for one that is arriving. The leaves end at least the share `tail` of the axis past the last. */
export function timeAxisOf(indexed: IndexedTree, look: Look, clade: Clade, soFar: number, tail: number): TimeAxis {
  const { times } = indexed;
  const [earliest, latest] = look.levels ?? levelsInSight(indexed, clade, look.viewport.position);
  const first = Math.min(earliest, Math.max(soFar, 1));
  const last = clamp(soFar, first, latest);
  const byLevel = levelScale([first, last], look.log, 1 - Math.max(1 / (last - first + 1), tail));
  const dates = datesOf(indexed, clade);
  const byDate = (date: number): number =>
    dates.to === dates.from ? 0.5 : (date - dates.from) / (dates.to - dates.from);
  const dateOf = (level: number): number => times!.levels[level - 1] ?? dates.latest;
  // The present is the date of the next split, so a node appears just where its line has got to.
  const now = times ? between(dateOf(Math.floor(soFar) + 1), dateOf(Math.floor(soFar) + 2), soFar % 1) : 0;
  return {
    levels: [first, last],
    dates,
    length: Math.min(soFar, last) - first + 1,
    ofLevel: (level) => between(Math.min(byLevel(level), 1), look.dates && byDate(dateOf(level)), look.dates),
    ofTip({ firstLeaf, lastLeaf }) {
      if (!look.dates) return 1;
      const own = largestIn(times!.leaves, firstLeaf, lastLeaf + 1, 32);
      return between(1, byDate(Math.min(own, now)), look.dates);
    },
  };
}
