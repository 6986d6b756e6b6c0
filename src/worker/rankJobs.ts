// Jobs about a tree's rank, and about the histories of its shape.
import { fallOf } from '../core/catalogue/fall.ts';
import { countHistories } from '../core/models/histories.ts';
import { count, MODELS, rulesOf, type Model } from '../core/models/model.ts';
import { rank } from '../core/models/rank.ts';
import { leafCount, type RankedTree } from '../core/tree/tree.ts';
import type { Call } from '../core/weak/algorithm2.ts';

interface Request {
  model: Model;
  tree: RankedTree;
}

export function rankOf({ model, tree }: Request): { rank: bigint; total: bigint } {
  return { rank: rank(model, tree), total: count(model, leafCount(tree)) };
}

/** The calls of Algorithm 2 that build a weak tree. Entry ℓ − 1 makes level ℓ. */
export function callsOf({ tree }: Request): Call[] {
  return fallOf(leafCount(tree), rank('weak', tree)).reverse();
}

/** The number of histories of the tree's shape, as a string, for each model that can count at this size. */
export function historiesOf({ tree }: Request): Partial<Record<Model, string>> {
  const models = MODELS.filter((model) => leafCount(tree) <= rulesOf(model).maxHistories);
  return Object.fromEntries(models.map((model) => [model, String(countHistories(model, tree))]));
}
