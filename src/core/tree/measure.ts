import { eachNode } from './nodes.ts';
import type { RankedTree } from './tree.ts';

/** The five statistics that the paper studies. The library and saved files name them, so this list never grows. */
export const PARAMETERS = ['levels', 'internalNodes', 'rootArity', 'rootLeaves', 'binaryNodes'] as const;
export type Parameter = (typeof PARAMETERS)[number];
export type Measures = Record<Parameter | 'leaves', number>;

/** The tree's size and five parameters. A lone leaf has no internal node, so all five are 0. */
export function measure(tree: RankedTree): Measures {
  const leaves = tree.gaps.length + 1;
  const result: Measures = { leaves, levels: 0, internalNodes: 0, rootArity: 0, rootLeaves: 0, binaryNodes: 0 };
  eachNode(tree, (level, arity, leafChildren) => {
    result.internalNodes++;
    if (level > result.levels) result.levels = level;
    if (arity === 2) result.binaryNodes++;
    if (level === 1) {
      result.rootArity = arity;
      result.rootLeaves = leafChildren;
    }
  });
  return result;
}
