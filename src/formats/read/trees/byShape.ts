import { Random } from '../../../core/numbers/random.ts';
import { sampleStrongHistory } from '../../../core/strong/histories.ts';
import { shapeOf } from '../../../core/tree/shape.ts';
import { closeUp, type RankedTree } from '../../../core/tree/tree.ts';
import type { ParsedTree } from './written.ts';

/** Changing this would give every file without lengths another history. */
const HISTORY_SEED = 1;

/** The tree whose levels are the internal labels, if those use all of 1..k and increase down every path. */
export function rankByLabels({ parents, arities, labels, nodeOfGap }: ParsedTree): RankedTree | undefined {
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
export function pickHistory({ parents, nodeOfGap }: ParsedTree): RankedTree {
  // Parents are numbered before their children, so the nodes' numbers serve as levels that have the right shape.
  const shape = shapeOf(
    closeUp(
      nodeOfGap.map((node) => node + 1),
      parents.length,
    ),
  );
  return sampleStrongHistory(shape, new Random(HISTORY_SEED));
}
