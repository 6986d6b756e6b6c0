// What an ordered partition tells of its weak tree.
import { leafCount, type RankedTree } from '../tree/tree.ts';
import { splitsOfLevel, toPartition } from './mapMPrime.ts';

/** The elements of each run, block by block. A run is one internal node. */
export function runsOfTree(tree: RankedTree): number[][] {
  return toPartition(tree).flatMap((block, i) => {
    let used = 0;
    return splitsOfLevel(tree, i + 1).map(({ run }) => block.slice(used, (used += run.length)));
  });
}

/** The pairs j, j + 1 in the first block with 0 and n added. A leaf on the root lies between each pair. */
export function neighboursInFirstBlock(tree: RankedTree): number[][] {
  const walls = [0, ...toPartition(tree)[0], leafCount(tree)];
  return walls.flatMap((wall, i) => (walls[i + 1] === wall + 1 ? [[wall, wall + 1]] : []));
}
