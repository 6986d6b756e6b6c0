// A weak tree's parameters, read from its ordered partition.
import type { Parameter } from '../tree/measure.ts';
import { leafCount, type RankedTree } from '../tree/tree.ts';
import { splitsOfLevel, toPartition } from './mapMPrime.ts';

/** The groups of elements that a parameter picks out: blocks, runs, or pairs of neighbours. */
export function readPartition(tree: RankedTree, parameter: Parameter): number[][] {
  const blocks = toPartition(tree);
  if (parameter === 'levels' || blocks.length === 0) return blocks;
  if (parameter === 'rootArity') return blocks[0].map((element) => [element]);
  if (parameter === 'rootLeaves') {
    const walls = [0, ...blocks[0], leafCount(tree)];
    return walls.flatMap((wall, i) => (walls[i + 1] === wall + 1 ? [[wall, wall + 1]] : []));
  }
  const runs = blocks.flatMap((block, i) => {
    let used = 0;
    return splitsOfLevel(tree, i + 1).map(({ run }) => block.slice(used, (used += run.length)));
  });
  return parameter === 'internalNodes' ? runs : runs.filter((run) => run.length === 1);
}
