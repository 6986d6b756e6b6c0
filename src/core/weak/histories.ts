// A weak history is a labelling of the nodes that increases down every path and skips no label. Labellings that may
// skip labels are easy to count subtree by subtree, and differences of those counts give the ones that skip none.
import type { Random } from '../numbers/random.ts';
import { total } from '../numbers/total.ts';
import { eachChild, type Shape } from '../tree/shape.ts';
import { closeUp, type RankedTree } from '../tree/tree.ts';

export const MAX_WEAK_HISTORIES = 500;

/** `[node][m]` is the number of increasing labellings of the node's subtree that choose among m labels. */
function labellings(shape: Shape, labels: number): bigint[][] {
  const table: bigint[][] = [];
  for (let node = 0; node < shape.sizes.length; node++) {
    const row = [0n];
    for (let later = 0; later < labels; later++) {
      let ways = 1n;
      eachChild(shape, node, (child) => (ways *= table[child][later]));
      row.push(row[later] + ways);
    }
    table.push(row);
  }
  return table;
}

/** `[k]` is the number of histories with k levels. */
function historiesByLevels(shape: Shape): bigint[] {
  const counts = labellings(shape, shape.sizes.length).at(-1) ?? [1n];
  for (let k = 1; k < counts.length; k++) for (let m = counts.length - 1; m >= k; m--) counts[m] -= counts[m - 1];
  return counts;
}

export function countWeakHistories(shape: Shape): bigint {
  return total(historiesByLevels(shape));
}

/**
 * A uniform weak history, with whole numbers only. As in the sampler of weak trees, it picks a number m of labels with
 * weight (labellings among m) / 2^m, then a uniform labelling, and closes up the unused labels.
 */
export function sampleWeakHistory(shape: Shape, random: Random): RankedTree {
  const counts = historiesByLevels(shape);
  let ticket = random.belowBig(total(counts));
  const levels = counts.findIndex((count) => (ticket -= count) < 0n);
  // The tosses of a fair coin before its (k + 1)-th head number m with chance C(m, k) / 2^(m+1).
  let labels = -1;
  for (let heads = 0; heads <= levels; labels++) heads += random.below(2);

  const table = labellings(shape, labels);
  const label = new Uint32Array(shape.sizes.length);
  // Going from the root down, an entry holds the parent's label until its own is drawn.
  for (let node = label.length - 1; node >= 0; node--) {
    const pick = random.belowBig(table[node][labels - label[node]]);
    label[node] = labels + 1 - table[node].findIndex((ways) => ways > pick);
    eachChild(shape, node, (child) => (label[child] = label[node]));
  }
  const letters = shape.nodeOfGap.map((node) => label[node]);
  return closeUp(letters, labels);
}
