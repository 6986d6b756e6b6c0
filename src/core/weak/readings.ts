// A weak tree's parameters, read from its ordered partition.
import type { Parameter } from '../tree/measure.ts';
import { leafCount, type RankedTree } from '../tree/tree.ts';
import { splitsOfLevel, toPartition } from './mapMPrime.ts';

/** The groups of elements that a parameter picks out: blocks, runs, or pairs of neighbours. */
export function readPartition(tree: RankedTree, parameter: Parameter): number[][] {
  const blocks = toPartition(tree);
  if (blocks.length === 0) return [];
  const walls = [0, ...blocks[0], leafCount(tree)];
  const runs = (): number[][] =>
    blocks.flatMap((block, i) => {
      let used = 0;
      return splitsOfLevel(tree, i + 1).map(({ run }) => block.slice(used, (used += run.length)));
    });
  return {
    levels: () => blocks,
    internalNodes: runs,
    rootArity: () => blocks[0].map((element) => [element]),
    rootLeaves: () => walls.flatMap((wall, i) => (walls[i + 1] === wall + 1 ? [[wall, wall + 1]] : [])),
    binaryNodes: () => runs().filter((run) => run.length === 1),
  }[parameter]();
}
