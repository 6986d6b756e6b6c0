// Gives a written tree its levels: by its branch lengths, by its labels, or else at random. docs/formats.md has the steps.
import { InputError } from '../../../core/inputError.ts';
import { Random } from '../../../core/numbers/random.ts';
import { scratch } from '../../../core/numbers/scratch.ts';
import { sampleStrongHistory } from '../../../core/strong/histories.ts';
import { shapeOf } from '../../../core/tree/shape.ts';
import { closeUp, levelCount, type RankedTree } from '../../../core/tree/tree.ts';
import { counted } from '../../../core/words.ts';
import type { FullReading } from '../reading.ts';
import { sortByTime } from './sortByTime.ts';
import type { ParsedTree } from './written.ts';

export interface Ranking extends Pick<FullReading, 'model' | 'tree' | 'times' | 'moved' | 'caveats'> {
  /** Whether the leaves end together or the labels are levels. Either is a sign that the root is a true one. */
  seemsRooted: boolean;
}

/** Leaves end together when their times spread over at most this fraction of the height. */
const LEAF_SPREAD = 1e-4;

/** Times that differ by less than this fraction of the height differ only by the rounding of their sums. */
const ROUNDING = 1e-12;

/** Changing this would give every file without lengths another history. */
const HISTORY_SEED = 1;

function countOf(values: Float64Array | Uint32Array, test: (value: number) => boolean): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (test(values[i])) count++;
  return count;
}

function were(count: number, one: string, many: string): string {
  return counted(count, `${one} was`, `${many} were`);
}

/** Ranks the nodes by their distances from the root. A missing length counts as zero. The lengths are overwritten. */
function rankByTimes(written: ParsedTree, tolerance: number, notes: Set<string>): Ranking {
  const { parents, arities, lengths, leafParents, leafLengths, nodeOfGap } = written;
  const times = lengths.fill(0, 0, 1);
  for (let node = 1; node < times.length; node++) times[node] = times[parents[node]] + (lengths[node] || 0);
  let [earliest, height, negative] = [Infinity, -Infinity, 0];
  for (let leaf = 0; leaf < leafParents.length; leaf++) {
    if (leafLengths[leaf] < 0) negative++;
    const time = times[leafParents[leaf]] + (leafLengths[leaf] || 0);
    leafLengths[leaf] = time;
    earliest = Math.min(earliest, time);
    height = Math.max(height, time);
  }
  if (!Number.isFinite(height - earliest)) throw new InputError('The branch lengths are too large to add up.');
  const slack = tolerance * Math.max(height, 0);

  // A node's keeper is the nearest kept node at or above it, and −1 above the first.
  const keepers = new Int32Array(parents.length);
  const keptNodes = new Uint32Array(parents.length);
  let [kept, merged] = [0, 0];
  for (let node = 0; node < parents.length; node++) {
    const above = node === 0 ? -1 : keepers[parents[node]];
    keepers[node] = above;
    if (arities[node] === 1) continue;
    if (above >= 0 && times[node] - times[above] <= slack) merged++;
    else keptNodes[kept++] = keepers[node] = node;
  }

  // Each level starts later, by more than the slack, than the level before it.
  sortByTime(keptNodes.subarray(0, kept), times);
  const [starts, levelOf] = [new Float64Array(kept), scratch(0, parents.length)];
  let levels = 0;
  for (let i = 0; i < kept; i++) {
    const time = times[keptNodes[i]];
    if (i === 0 || time - starts[levels - 1] > slack) starts[levels++] = time;
    levelOf[keptNodes[i]] = levels;
  }
  let moved = 0;
  for (let node = 0; node < parents.length; node++)
    if (arities[node] !== 1) moved = Math.max(moved, Math.abs(times[node] - starts[levelOf[keepers[node]] - 1]));
  const gaps = new Uint32Array(nodeOfGap.length);
  for (let gap = 0; gap < gaps.length; gap++) gaps[gap] = levelOf[keepers[nodeOfGap[gap]]];
  // Any stem above the first node that branches is no part of the ranked tree.
  const origin = starts[0];
  for (let level = 0; level < levels; level++) starts[level] -= origin;
  for (let leaf = 0; leaf < leafLengths.length; leaf++) leafLengths[leaf] -= origin;

  const uneven = height - earliest > LEAF_SPREAD * Math.abs(height);
  const early = counted(
    negative,
    'leaf has a negative branch, and so ends',
    'leaves have negative branches, and so end',
  );
  if (merged > 0) notes.add(`${were(merged, 'node', 'nodes')} merged into the node above, being no later than it.`);
  if (negative > 0) notes.add(`${early} before the node above.`);
  if (uneven) notes.add('The leaves do not end together, so the branch lengths may not be times.');
  return {
    model: levels < kept ? 'weak' : 'strong',
    tree: { gaps },
    times: { levels: levels < kept ? starts.slice(0, levels) : starts, leaves: leafLengths },
    moved: moved > ROUNDING * Math.abs(height) ? moved : 0,
    caveats: { merged: merged > 0, uneven },
    seemsRooted: !uneven,
  };
}

/** The tree whose levels are the internal labels, if those use all of 1..k and increase down every path. */
function rankByLabels({ parents, arities, labels, nodeOfGap }: ParsedTree): RankedTree | undefined {
  const latest = new Uint32Array(parents.length);
  const used = new Uint8Array(parents.length + 2);
  let levels = 0;
  for (let node = 0; node < parents.length; node++) {
    if (node > 0) latest[node] = latest[parents[node]];
    if (arities[node] === 1) continue;
    if (labels[node] <= latest[node] || labels[node] > parents.length) return undefined;
    latest[node] = labels[node];
    used[labels[node]] = 1;
    levels = Math.max(levels, labels[node]);
  }
  return used.indexOf(0, 1) > levels ? { gaps: nodeOfGap.map((node) => labels[node]) } : undefined;
}

/** A uniform strong history of the shape, the same one each time. */
function pickHistory({ parents, nodeOfGap }: ParsedTree): RankedTree {
  // Parents are numbered before their children, so the nodes' numbers serve as levels that have the right shape.
  const levels = nodeOfGap.map((node) => node + 1);
  return sampleStrongHistory(shapeOf(closeUp(levels, parents.length)), new Random(HISTORY_SEED));
}

export function rank(written: ParsedTree, tolerance: number, notes: Set<string>): Ranking {
  const { arities, lengths, leafLengths } = written;
  const dropped = countOf(arities, (arity) => arity === 1);
  if (dropped > 0) notes.add(`${were(dropped, 'node with one child', 'nodes with one child')} dropped.`);
  const nodes = arities.length - dropped;
  const inner = countOf(lengths, Number.isFinite);
  const given = inner + countOf(leafLengths, Number.isFinite);
  // Lengths on the leaves alone would merge every node into the root.
  if (nodes > 1 ? inner > 0 : nodes === 1 && given > 0) {
    const missing = lengths.length - 1 + leafLengths.length - given;
    if (missing > 0) notes.add(`${were(missing, 'missing branch length', 'missing branch lengths')} taken as zero.`);
    return rankByTimes(written, tolerance, notes);
  }
  if (given > 0 && nodes > 1) notes.add('Only the branches to leaves have lengths, so the lengths were not used.');
  const labelled = rankByLabels(written);
  const picked = !labelled && nodes > 1;
  if (picked)
    notes.add('The tree gives only a shape, with no times or levels. One of its histories was picked at random.');
  const tree = labelled ?? pickHistory(written);
  const model = levelCount(tree) < nodes ? 'weak' : 'strong';
  return { model, tree, caveats: { picked }, seemsRooted: labelled !== undefined };
}
