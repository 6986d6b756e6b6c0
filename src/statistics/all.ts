import type { Model } from '../core/models/model.ts';
import { binaryNodes } from './binaryNodes.ts';
import { cherries } from './cherries.ts';
import { height } from './height.ts';
import { internalNodes } from './internalNodes.ts';
import { levels } from './levels.ts';
import { rootArity } from './rootArity.ts';
import { rootLeaves } from './rootLeaves.ts';
import { sackin } from './sackin.ts';
import { TreeView } from './shared/treeView.ts';

/** Every statistic, under the name that links use, in the order in which menus list them. */
export const STATISTICS = {
  levels,
  internalNodes,
  rootArity,
  rootLeaves,
  binaryNodes,
  height,
  cherries,
  sackin,
};

export type StatisticName = keyof typeof STATISTICS;
export const STATISTIC_NAMES = Object.keys(STATISTICS) as StatisticName[];

export function statisticsOf(model: Model): StatisticName[] {
  return STATISTIC_NAMES.filter((name) => STATISTICS[name].models?.includes(model) ?? true);
}

export function valueOf(name: StatisticName, tree: TreeView): number {
  return tree.n > 1 ? STATISTICS[name].measure(tree) : 0;
}
