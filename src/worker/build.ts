import { indexTree, type IndexedTree } from '../core/indexed/indexedTree.ts';
import type { Model } from '../core/models/model.ts';
import { treeOf, type Source } from '../core/models/source.ts';
import type { Report } from '../core/report.ts';

export function build({ source, model }: { source: Source; model: Model }, report?: Report): IndexedTree {
  const { tree, names } = treeOf(source);
  report?.(0.2);
  return indexTree(model, tree, names, (fraction) => report?.(0.2 + 0.8 * fraction));
}
