import type { Model } from '../models/model.ts';
import type { Report } from '../report.ts';
import { drawsOf } from '../strong/algorithm1.ts';
import { densityOf } from '../strong/density.ts';
import { permutationOfDraws } from '../strong/mapM.ts';
import { firstTie, type Tie } from '../strong/ties.ts';
import { blockAt, blocksOf, countBelow, type Blocks } from '../tree/blocks.ts';
import { depthsOf } from '../tree/depths.ts';
import type { Names } from '../tree/names.ts';
import { timeRangeOf, type Times } from '../tree/times.ts';
import { levelCount, measure, type Measures, type RankedTree } from '../tree/tree.ts';
import { minimaOf, type Minima } from './minima.ts';
import { positionsOf } from './positions.ts';
import type { TreeNode } from './relatives.ts';

/** A tree with index arrays that answer every query of the drawing in O(log n). It holds only plain data. */
export interface IndexedTree {
  readonly model: Model;
  readonly tree: RankedTree;
  readonly names?: Names;
  /** A file's own times, with the earliest and the latest of them. */
  readonly times?: Times & { extent: [number, number] };
  readonly measures: Measures;
  /** Present when the tree is not strong. */
  readonly tie?: Tie;
  readonly blocks: Blocks;
  readonly largestBlock: number;
  readonly minima: Minima;
  readonly depths: Uint32Array;
  readonly positions: Float32Array;
  readonly height: number;
  /** Present when the tree is shown as strong, though a huge tree's may come later. */
  readonly permutation?: { values: Uint32Array; draws: Uint32Array; density: Uint32Array };
}

/** Past this size, the permutation is left for `permutationOf` to add. */
const MAX_WITH_PERMUTATION = 200_000;

/** Prepares a tree. One that is not strong comes back as weak, whichever model was asked for. */
export function indexTree(model: Model, tree: RankedTree, names?: Names, report?: Report): IndexedTree {
  const measures = measure(tree);
  const tie = measures.internalNodes > measures.levels ? firstTie(tree) : undefined;
  const blocks = blocksOf(tree);
  let largestBlock = 0;
  for (let level = 1; level <= measures.levels; level++) {
    largestBlock = Math.max(largestBlock, blocks.end[level] - blocks.end[level - 1]);
  }
  report?.(0.5);
  const depths = depthsOf(tree);
  const minima = minimaOf(tree.gaps);
  const positions = positionsOf(tree);
  const height = levelCount({ gaps: depths });
  const common = { tree, names, measures, tie, blocks, largestBlock, minima, depths, positions, height };
  if (tie || model === 'weak') return { ...common, model: 'weak' };
  const permutation = measures.leaves > MAX_WITH_PERMUTATION ? undefined : permutationOf(tree, blocks);
  return { ...common, model, permutation };
}

export function permutationOf(tree: RankedTree, blocks?: Blocks): IndexedTree['permutation'] {
  const draws = drawsOf(tree, blocks);
  const values = permutationOfDraws(draws);
  return { values, draws, density: densityOf(values) };
}

export function hasMatching({ model, permutation }: IndexedTree): boolean {
  return model === 'weak' || permutation !== undefined;
}

/** How many gaps appear before this one. */
export function birthOf({ tree, blocks }: IndexedTree, gap: number): number {
  const level = tree.gaps[gap];
  return blocks.end[level - 1] + countBelow(blockAt(blocks, level), gap);
}

/** The gap that appears with a value of the permutation. The values 1 and 2 share the root's first gap. */
export function gapOfValue({ blocks }: IndexedTree, value: number): number {
  return blocks.order[Math.max(value - 2, 0)];
}

/** The gaps of one node, from the left. It has one child more than it has gaps. */
export function gapsOfNode({ blocks }: IndexedTree, { level, firstGap, lastGap }: TreeNode): Uint32Array {
  const block = blockAt(blocks, level);
  return block.subarray(countBelow(block, firstGap), countBelow(block, lastGap + 1));
}

/** Gives a tree the times of its file. */
export function withTimes(indexed: IndexedTree, times: Times | undefined): IndexedTree {
  if (!times) return indexed;
  return { ...indexed, times: { levels: times.levels, leaves: times.leaves, extent: timeRangeOf(times) } };
}
