import { InputError } from '../inputError.ts';
import { checkSize } from '../limits.ts';
import { abridged, grouped } from '../numbers/digits.ts';
import { leafCount, type RankedTree } from '../tree/tree.ts';
import { count, rulesOf, type Model } from './model.ts';

export function checkRankedSize(model: Model, n: number): void {
  checkSize(n, rulesOf(model).maxRanked, `ranks of ${model} trees`);
}

/** A tree's place, from 0, among the trees of its model and size. */
export function rank(model: Model, tree: RankedTree): bigint {
  checkRankedSize(model, leafCount(tree));
  return rulesOf(model).rank(tree);
}

/** Refuses a rank that is not below the `total` number of trees, and tells the range. */
export function checkRange(model: Model, n: number, rank: bigint, total: bigint): void {
  if (rank >= 0n && rank < total) return;
  const range = `The ranks of ${model} trees of size ${grouped(n)} run from 0 to ${abridged(total - 1n)}`;
  throw new InputError(`${range}, and ${abridged(rank)} is outside that range.`);
}

/** The tree that has a given rank. */
export function unrank(model: Model, n: number, rank: bigint): RankedTree {
  checkRankedSize(model, n);
  if (typeof rank !== 'bigint') throw new InputError(`A rank is a BigInt, such as 12n, not of type ${typeof rank}.`);
  checkRange(model, n, rank, count(model, n));
  return rulesOf(model).unrank(n, rank);
}

/** Every tree of a model and size in rank order, each made only when it is asked for. */
export function enumerate(model: Model, n: number): Iterable<RankedTree> {
  checkRankedSize(model, n);
  return {
    *[Symbol.iterator]() {
      for (let rank = 0n, total = count(model, n); rank < total; rank++) yield rulesOf(model).unrank(n, rank);
    },
  };
}
