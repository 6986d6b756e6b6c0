// The library. What this file exports stays in every release.
// Trees come from callers here, so this is where they are checked.
import { checkModel, countHistories as historiesOf, rank as rankOf, type Model } from './core/models/model.ts';
import { toPermutation as permutationOf } from './core/strong/mapM.ts';
import { checkStrong } from './core/strong/ties.ts';
import type { Times } from './core/tree/times.ts';
import { checkTree, measure as measureTree, type Parameter, type RankedTree } from './core/tree/tree.ts';
import { toPartition as partitionOf } from './core/weak/mapMPrime.ts';
import { toNewick as newickOf } from './formats/write/newick.ts';
import { statisticsOf, valueOf, type StatisticName } from './statistics/all.ts';
import { distribution as distributionOf } from './statistics/shared/distribution.ts';
import { TreeView } from './statistics/shared/treeView.ts';

export { InputError } from './core/inputError.ts';
export { countLabelled } from './core/labelled/histories.ts';
export { sampleLabelled } from './core/labelled/histories.ts';
export { count, sample, type Model } from './core/models/model.ts';
export { enumerate, unrank } from './core/models/model.ts';
export { fromPermutation } from './core/strong/mapM.ts';
export { fromPartition } from './core/weak/mapMPrime.ts';
export { read } from './formats/read/read.ts';
export type { Reading } from './formats/read/reading.ts';
export type { Parameter, RankedTree, StatisticName, Times };

/** The permutation of a strong tree, in one-line notation. */
export function toPermutation(tree: RankedTree): Uint32Array {
  return permutationOf(checkTree(tree));
}

/** The ordered partition of a tree's gaps, one increasing block for each level. */
export function toPartition(tree: RankedTree): number[][] {
  return partitionOf(checkTree(tree));
}

/** The tree's number of leaves and its five parameters. */
export function measure(tree: RankedTree): Record<Parameter | 'leaves', number> {
  return measureTree(checkTree(tree));
}

/** Every statistic of the tree and of its matching object in the model, by name. */
export function statistics(model: Model, tree: RankedTree): Partial<Record<StatisticName, number>> {
  checkModel(model);
  const view = new TreeView(checkTree(tree));
  if (model === 'strong') checkStrong(tree);
  return Object.fromEntries(statisticsOf(model).map((name) => [name, valueOf(name, view)]));
}

/** Entry k is how many trees of the model with n leaves have the value k, up to the largest value that occurs. */
export function distribution(model: Model, parameter: Parameter, n: number): bigint[] {
  return distributionOf(model, parameter, n);
}

/** The tree's place, from 0, among the trees of the model that have its size. */
export function rank(model: Model, tree: RankedTree): bigint {
  return rankOf(model, checkTree(tree));
}

/** In how many ways the model can give levels to the tree's shape. */
export function countHistories(model: Model, tree: RankedTree): bigint {
  return historiesOf(model, checkTree(tree));
}

/** Newick with the levels as internal labels. The lengths come from `times`, or else count levels. */
export function toNewick(tree: RankedTree, names?: readonly string[], times?: Times): string {
  return newickOf(checkTree(tree), names, times);
}
