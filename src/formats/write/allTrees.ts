import { checkSize } from '../../core/limits.ts';
import { MAX_ENUMERATED } from '../../core/models/everyTree.ts';
import { count, type Model } from '../../core/models/model.ts';
import { enumerate } from '../../core/models/rank.ts';
import type { Report } from '../../core/report.ts';
import { statisticsOf, valueOf } from '../../statistics/all.ts';
import { TreeView } from '../../statistics/shared/treeView.ts';
import { toCsv } from './csv.ts';
import { matchingPieces } from './treeText.ts';

export interface AllTrees {
  format: 'csv' | 'sage';
  model: Model;
  n: number;
}

/** Every tree of a size in rank order, a tree on each line: with its statistics as CSV, or alone in a Sage list. */
export function* allTreesText({ format, model, n }: AllTrees, report?: Report): Generator<string> {
  checkSize(n, MAX_ENUMERATED[model], `saving all ${model} trees`);
  const names = statisticsOf(model);
  const total = Number(count(model, n));
  yield format === 'csv'
    ? toCsv([['rank', model === 'strong' ? 'permutation' : 'partition', ...names]])
    : 'trees = [\n';
  let rank = 0;
  for (const tree of enumerate(model, n)) {
    const text = [...matchingPieces(format === 'csv' ? 'plain' : 'sage', model, tree)].join('');
    const view = new TreeView(tree);
    yield format === 'csv' ? toCsv([[rank, text, ...names.map((name) => valueOf(name, view))]]) : `    ${text},\n`;
    if (++rank % 4096 === 0) report?.(rank / total);
  }
  if (format === 'sage') yield ']\n';
}
