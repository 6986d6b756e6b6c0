import { checkSize } from '../limits.ts';
import { checkModel, type Model } from '../models/model.ts';
import { product } from '../numbers/product.ts';
import { total } from '../numbers/total.ts';
import { MERGERS } from './mergers.ts';

export const MAX_LABELLED = 500;

const counts: Record<Model, bigint[]> = { strong: [0n, 1n], weak: [0n, 1n] };

export function checkLabelledSize(n: number): void {
  checkSize(n, MAX_LABELLED, 'labelled histories');
}

/** How many labelled histories of the model have n named leaves: the last level's mergers, times what came before. */
export function countLabelled(model: Model, n: number): bigint {
  checkModel(model);
  checkLabelledSize(n);
  const known = counts[model];
  for (let m = known.length; m <= n; m++)
    known.push(total(known.map((before, k) => MERGERS[model].count(m, k) * before)));
  return known[n];
}

/** The binary ones, which both models share: n! (n − 1)! / 2ⁿ⁻¹. */
export function countBinaryLabelled(n: number): bigint {
  return product(2, n, (m) => (m * (m - 1)) / 2);
}

export function countBinaryTopologies(n: number): bigint {
  return product(2, n, (m) => 2 * m - 3);
}

/** Trees on n named leaves with neither levels nor an order of children. */
export function countTopologies(n: number): bigint {
  // Entry j counts those with j internal nodes. A new leaf joins a node, or makes a new one on any edge.
  let byNodes = [1n];
  for (let m = 1; m < n; m++)
    byNodes = [...byNodes, 0n].map((trees, j) => BigInt(j) * trees + BigInt(m + j - 1) * (byNodes[j - 1] ?? 0n));
  return total(byNodes);
}
