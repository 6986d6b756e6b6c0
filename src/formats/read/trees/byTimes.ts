import { InputError } from '../../../core/inputError.ts';
import { scratch } from '../../../core/numbers/scratch.ts';
import type { Times } from '../../../core/tree/times.ts';
import type { RankedTree } from '../../../core/tree/tree.ts';
import { sortTimes } from './sortTimes.ts';
import type { ParsedTree } from './written.ts';

export interface DatedTree {
  tree: RankedTree;
  times: Times;
  /** How many nodes were no later than the node above them, and how many remain. */
  merged: number;
  kept: number;
  endTogether: boolean;
  /** The largest change in a node's time, from joining a tied level or merging into its parent. */
  moved: number;
}

/** Leaves end together when their times spread over at most this fraction of the height. */
const LEAF_SPREAD = 1e-4;

/** Times that differ by less than this fraction of the height differ only by the rounding of their sums. */
const ROUNDING = 1e-12;

/** The times at which levels start: each is later, by more than `slack`, than the start before it. */
function levelStarts(times: Float64Array, slack: number): Float64Array {
  sortTimes(times);
  let levels = 0;
  for (let i = 0; i < times.length; i++)
    if (i === 0 || times[i] - times[levels - 1] > slack) times[levels++] = times[i];
  return times.subarray(0, levels);
}

/** Finds a time's level. A table of equal stretches of time narrows each search, which spares it most cache misses. */
function levelFinder(starts: Float64Array): (time: number) => number {
  const [origin, range] = [starts[0], starts[starts.length - 1] - starts[0]];
  const stretchOf = (time: number): number => (Math.min((time - origin) / range, 1) * starts.length) >>> 0;
  const before = scratch(1, starts.length + 2);
  for (let i = 0; i < starts.length; i++) before[stretchOf(starts[i]) + 1]++;
  for (let i = 1; i < before.length; i++) before[i] += before[i - 1];
  return (time) => {
    const stretch = stretchOf(time);
    let low = before[stretch];
    for (let high = before[stretch + 1]; low < high;) {
      const middle = (low + high) >>> 1;
      if (starts[middle] <= time) low = middle + 1;
      else high = middle;
    }
    return low;
  };
}

/** Ranks the nodes by their distances from the root. A missing length counts as zero. The lengths are overwritten. */
export function rankByTimes(written: ParsedTree, tolerance: number): DatedTree {
  const { parents, arities, lengths, leafParents, leafLengths, nodeOfGap } = written;
  const times = lengths.fill(0, 0, 1);
  for (let node = 1; node < times.length; node++) times[node] = times[parents[node]] + (lengths[node] || 0);
  let [earliest, height] = [Infinity, -Infinity];
  for (let leaf = 0; leaf < leafParents.length; leaf++) {
    const time = times[leafParents[leaf]] + (leafLengths[leaf] || 0);
    leafLengths[leaf] = time;
    earliest = Math.min(earliest, time);
    height = Math.max(height, time);
  }
  if (!Number.isFinite(height - earliest)) throw new InputError('The branch lengths are too large to add up.');
  const slack = tolerance * Math.max(height, 0);

  // A node's keeper is the nearest kept node at or above it, and −1 above the first.
  const keepers = new Int32Array(parents.length);
  const keptTimes = new Float64Array(parents.length);
  let [kept, merged] = [0, 0];
  for (let node = 0; node < parents.length; node++) {
    const above = node === 0 ? -1 : keepers[parents[node]];
    keepers[node] = above;
    if (arities[node] === 1) continue;
    if (above >= 0 && times[node] - times[above] <= slack) merged++;
    else {
      keepers[node] = node;
      keptTimes[kept++] = times[node];
    }
  }

  const starts = levelStarts(keptTimes.subarray(0, kept), slack);
  const levelAt = levelFinder(starts);
  const levels = scratch(0, parents.length);
  for (let node = 0; node < levels.length; node++) if (keepers[node] === node) levels[node] = levelAt(times[node]);
  let moved = 0;
  for (let node = 0; node < levels.length; node++)
    if (arities[node] !== 1) moved = Math.max(moved, Math.abs(times[node] - starts[levels[keepers[node]] - 1]));
  const gaps = new Uint32Array(nodeOfGap.length);
  for (let gap = 0; gap < gaps.length; gap++) gaps[gap] = levels[keepers[nodeOfGap[gap]]];
  // Any stem above the first node that branches is no part of the ranked tree.
  const origin = starts[0];
  for (let level = 0; level < starts.length; level++) starts[level] -= origin;
  for (let leaf = 0; leaf < leafLengths.length; leaf++) leafLengths[leaf] -= origin;
  return {
    tree: { gaps },
    times: { levels: starts.length < keptTimes.length ? starts.slice() : starts, leaves: leafLengths },
    merged,
    kept,
    moved: moved > ROUNDING * Math.abs(height) ? moved : 0,
    endTogether: height - earliest <= LEAF_SPREAD * Math.abs(height),
  };
}
