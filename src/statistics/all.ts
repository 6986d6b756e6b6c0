import type { Model } from '../core/models/model.ts';
import { binaryNodes } from './binaryNodes.ts';
import { blocks } from './blocks.ts';
import { cherries } from './cherries.ts';
import { cycles } from './cycles.ts';
import { descents } from './descents.ts';
import { firstBlock } from './firstBlock.ts';
import { height } from './height.ts';
import { initialRun } from './initialRun.ts';
import { internalNodes } from './internalNodes.ts';
import { inversions } from './inversions.ts';
import { lastBlock } from './lastBlock.ts';
import { leftDepth } from './leftDepth.ts';
import { leftMaxima } from './leftMaxima.ts';
import { leftMinima } from './leftMinima.ts';
import { leftRecords } from './leftRecords.ts';
import { levels } from './levels.ts';
import { rightDepth } from './rightDepth.ts';
import { rightMinima } from './rightMinima.ts';
import { rightRecords } from './rightRecords.ts';
import { rootArity } from './rootArity.ts';
import { rootLeaves } from './rootLeaves.ts';
import { runs } from './runs.ts';
import { sackin } from './sackin.ts';
import { singletons } from './singletons.ts';
import type { TreeView } from './shared/treeView.ts';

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
  leftDepth,
  rightDepth,
  leftMinima,
  leftMaxima,
  rightMinima,
  descents,
  inversions,
  cycles,
  initialRun,
  blocks,
  singletons,
  firstBlock,
  lastBlock,
  runs,
  leftRecords,
  rightRecords,
};

export type StatisticName = keyof typeof STATISTICS;
export const STATISTIC_NAMES = Object.keys(STATISTICS) as StatisticName[];

export function isStatistic(name: string | undefined): name is StatisticName {
  return STATISTIC_NAMES.includes(name as StatisticName);
}

export function statisticsOf(model: Model): StatisticName[] {
  return STATISTIC_NAMES.filter((name) => STATISTICS[name].models?.includes(model) ?? true);
}

export function valueOf(name: StatisticName, tree: TreeView): number {
  return STATISTICS[name].measure(tree);
}
