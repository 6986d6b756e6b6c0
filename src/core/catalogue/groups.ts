import { unorderedOf } from '../labelled/unordered.ts';
import { checkSize } from '../limits.ts';
import { count, type Model } from '../models/model.ts';
import { enumerate } from '../models/rank.ts';
import type { Report } from '../report.ts';
import { depthsOf } from '../tree/depths.ts';
import { measure, PARAMETERS, type Parameter } from '../tree/measure.ts';
import type { RankedTree } from '../tree/tree.ts';

/** Grouping visits every tree, and there are 47,293 weak ones of this size. */
export const MAX_GROUPED = 8;

export const GROUPINGS = ['shape', 'unordered', ...PARAMETERS] as const;
export type Grouping = (typeof GROUPINGS)[number];

export function isByParameter(group: Grouping | undefined): group is Parameter {
  return PARAMETERS.includes(group as Parameter);
}

export interface Group {
  /** The parameter's value, for a group by parameter. */
  value?: number;
  /** Its trees, in rank order. */
  ranks: number[];
  /** How many of them are strong. */
  strong: number;
}

/** A text that two trees share exactly when they have the same shape. */
export function shapeKey(tree: RankedTree): string {
  return depthsOf(tree).join();
}

/** Sorts every tree into groups: by rising value of a parameter, or else with the largest group first. */
export function groupTrees(
  { model, n, group }: { model: Model; n: number; group: Grouping },
  report?: Report,
): Group[] {
  checkSize(n, MAX_GROUPED, 'grouping');
  const groups = new Map<string | number, Group>();
  const total = Number(count(model, n));
  let rank = 0;
  for (const tree of enumerate(model, n)) {
    const measures = measure(tree);
    const value = isByParameter(group) ? measures[group] : undefined;
    const key = value ?? (group === 'shape' ? shapeKey(tree) : unorderedOf(tree).key);
    if (!groups.has(key)) groups.set(key, { value, ranks: [], strong: 0 });
    const home = groups.get(key)!;
    home.ranks.push(rank++);
    if (measures.internalNodes === measures.levels) home.strong++;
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
