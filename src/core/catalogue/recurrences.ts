// Each term of a recurrence counts the trees that grow from smaller ones of one size.
import { groupBy } from '../lists.ts';
import { count, unrank, type Model } from '../models/model.ts';
import { leafCount, levelCount, type RankedTree } from '../tree/tree.ts';

/** A smaller tree, and the ranks of those that grow from it. */
export interface Brood {
  parent: RankedTree;
  ranks: bigint[];
}

/** There is a brood for each tree with k leaves, and all are as large. */
export interface Term {
  k: number;
  broods: Brood[];
}

function termsOf(model: Model, n: number, parentOf: (rank: bigint) => RankedTree): Term[] {
  const ranks = Array.from({ length: Number(count(model, n)) }, (_, rank) => BigInt(rank));
  const byParent = groupBy(ranks, (rank) => parentOf(rank).gaps.join());
  const broods = Array.from(byParent.values(), (own) => ({ parent: parentOf(own[0]), ranks: own }));
  const bySize = groupBy(broods, ({ parent }) => leafCount(parent));
  return Array.from(bySize, ([k, own]) => ({ k, broods: own })).sort((a, b) => a.k - b.k);
}

/** The trees by what they were before their last level: Σ k t(k), or Σ C(n − 1, k − 1) g(k). */
export function byLastLevel(model: Model, n: number): Term[] {
  return termsOf(model, n, (rank) => {
    const tree = unrank(model, n, rank);
    const last = levelCount(tree);
    return { gaps: tree.gaps.filter((level) => level < last) };
  });
}

/** The strong trees by what they were before their last leaf: n t(n − 1), for n ≥ 3. */
export function byLastLeaf(n: number): Term[] {
  return termsOf('strong', n, (rank) => unrank('strong', n - 1, rank / BigInt(n)));
}

/** One step of the evolution: each leaf becomes as many as its part says, under a node of a new level. */
export function afterStep(tree: RankedTree, parts: number[]): RankedTree {
  const level = levelCount(tree) + 1;
  const stretches = parts.map((part, leaf) => [...Array(part - 1).fill(level), ...tree.gaps.slice(leaf, leaf + 1)]);
  return { gaps: Uint32Array.from(stretches.flat()) };
}
