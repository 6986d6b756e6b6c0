import { eachTree } from '../../core/models/everyTree.ts';
import { count, type Model } from '../../core/models/model.ts';
import type { Report } from '../../core/report.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { valueOf, type StatisticName } from '../all.ts';
import { TreeView } from './treeView.ts';

export function eachView(model: Model, n: number, visit: (tree: TreeView) => void, report?: Report): void {
  const all = Number(count(model, n));
  let seen = 0;
  eachTree(model, n, (tree) => {
    visit(new TreeView(tree));
    if (++seen % 16_384 === 0) report?.(seen / all);
  });
}

/** Entry k of each list is about the trees that have the value k: how many there are, and one of them. */
export interface Census {
  counts: bigint[];
  examples: RankedTree[];
}

const taken = new Map<string, Census>();

/** The exact distribution of any statistic at a small size, found by going through every tree. */
export function censusOf(model: Model, name: StatisticName, n: number, report?: Report): Census {
  const key = [model, name, n].join();
  if (taken.has(key)) return taken.get(key)!;
  const counts: number[] = [];
  const examples: RankedTree[] = [];
  const visit = (view: TreeView): void => {
    const value = valueOf(name, view);
    examples[value] ??= { gaps: view.tree.gaps.slice() };
    counts[value] = (counts[value] ?? 0) + 1;
  };
  eachView(model, n, visit, report);
  taken.set(key, { counts: Array.from(counts, (trees = 0) => BigInt(trees)), examples });
  return taken.get(key)!;
}
