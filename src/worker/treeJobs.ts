// Jobs about one tree, which the page does itself if the tree is small.
import { fallOf } from '../core/catalogue/fall.ts';
import { indexTree, type IndexedTree } from '../core/indexed/indexedTree.ts';
import { count, countHistories, MODELS, rank, rulesOf, type Model } from '../core/models/model.ts';
import { treeOf, type Source } from '../core/models/source.ts';
import type { Report } from '../core/report.ts';
import { leafCount, type RankedTree } from '../core/tree/tree.ts';
import type { Call } from '../core/weak/algorithm2.ts';

export function build({ source, model }: { source: Source; model: Model }, report?: Report): IndexedTree {
  const { tree, names } = treeOf(source);
  report?.(0.2);
  return indexTree(model, tree, names, (fraction) => report?.(0.2 + 0.8 * fraction));
}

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
