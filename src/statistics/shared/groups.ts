import { checkSize } from '../../core/inputError.ts';
import { unorderedOf } from '../../core/labelled/histories.ts';
import { count, enumerate, type Model } from '../../core/models/model.ts';
import type { Report } from '../../core/report.ts';
import { shapeKey } from '../../core/tree/depths.ts';
import { isStatistic, statisticsOf, valueOf, type StatisticName } from '../all.ts';
import { TreeView } from './treeView.ts';

/** Grouping visits every tree, and there are 47,293 weak ones of this size. */
export const MAX_GROUPED = 8;

export type Grouping = 'shape' | 'unordered' | StatisticName;

export function groupingsOf(model: Model): Grouping[] {
  return ['shape', 'unordered', ...statisticsOf(model)];
}

export interface Group {
  /** The statistic's value, for a group by statistic. */
  value?: number;
  /** Its trees, in rank order. */
  ranks: number[];
  /** How many of them are strong. */
  strong: number;
}

/** Sorts every tree into groups: by rising value of a statistic, or else with the largest group first. */
export function groupTrees(
  { model, n, group }: { model: Model; n: number; group: Grouping },
  report?: Report,
): Group[] {
  checkSize(n, MAX_GROUPED, 'grouping');
  const groups = new Map<string | number, Group>();
  const total = Number(count(model, n));
  let rank = 0;
  for (const tree of enumerate(model, n)) {
    const view = new TreeView(tree);
    const value = isStatistic(group) ? valueOf(group, view) : undefined;
    const key = value ?? (group === 'shape' ? shapeKey(tree) : unorderedOf(tree).key);
    if (!groups.has(key)) groups.set(key, { value, ranks: [], strong: 0 });
    const home = groups.get(key)!;
    home.ranks.push(rank++);
    if (view.measures.internalNodes === view.measures.levels) home.strong++;
    report?.(rank / total);
  }
  return [...groups.values()].sort((a, b) => (a.value ?? -a.ranks.length) - (b.value ?? -b.ranks.length));
}

/** The groups that reach into a stretch of the list they make together, each with the ranks that lie in it. */
export function sliceGroups(groups: Group[], from: number, size: number): { group: Group; shown: number[] }[] {
  let start = 0;
  return groups.flatMap((group) => {
    const shown = group.ranks.slice(Math.max(from - start, 0), Math.max(from + size - start, 0));
    start += group.ranks.length;
    return shown.length > 0 ? [{ group, shown }] : [];
  });
}
