// The map M′ matches weak trees with ordered partitions: block ℓ is the set of gaps on level ℓ.
import { checkSize, InputError } from '../inputError.ts';
import { stretchesOf } from '../lists.ts';
import { checkArrangement } from '../numbers/arrangement.ts';
import { blocksOf } from '../tree/blocks.ts';
import type { RankedTree } from '../tree/tree.ts';

export function fromPartition(blocks: number[][]): RankedTree {
  if (!Array.isArray(blocks)) throw new InputError('An ordered partition is a list of lists of numbers.');
  let size = 0;
  for (let b = 0; b < blocks.length; b++) {
    if (!Array.isArray(blocks[b])) throw new InputError(`Block ${b + 1} is not a list of numbers.`);
    if (blocks[b].length === 0) throw new InputError(`Block ${b + 1} is empty. Every block needs an element.`);
    size += blocks[b].length;
  }
  checkSize(size + 1);
  const gaps = new Uint32Array(size);
  for (let b = 0; b < blocks.length; b++) {
    for (const element of blocks[b]) if (Number.isInteger(element)) gaps[element - 1] = b + 1;
  }
  // There are as many elements as gaps, so any wrong element leaves a gap without a level.
  if (gaps.includes(0)) checkArrangement(Array.from(blocks.flatMap((block) => [...block])), 'element');
  return { gaps };
}

/** Most blocks are tiny. V8 allocates long-lived array literals in old space, which saves the collector moving them. */
function blockOfLength(length: number): number[] {
  if (length === 1) return [0];
  if (length === 2) return [0, 0];
  return length === 3 ? [0, 0, 0] : new Array<number>(length);
}

export function toPartition(tree: RankedTree): number[][] {
  const { order, end } = blocksOf(tree);
  const blocks = new Array<number[]>(end.length - 1);
  for (let level = 1; level < end.length; level++) {
    const start = end[level - 1];
    const block = blockOfLength(end[level] - start);
    for (let i = 0; i < block.length; i++) block[i] = order[start + i] + 1;
    blocks[level - 1] = block;
  }
  return blocks;
}

/** Renumbers a level's gaps by their positions, from 1, among the gaps of that level and earlier ones. */
export function normalisedBlock({ gaps }: RankedTree, level: number): number[] {
  const block: number[] = [];
  for (let g = 0, position = 0; g < gaps.length; g++) {
    if (gaps[g] <= level) position++;
    if (gaps[g] === level) block.push(position);
  }
  return block;
}

/** Cuts increasing numbers into stretches of consecutive ones. Each run of a normalised block is one node. */
export function runsOf(block: number[]): number[][] {
  return stretchesOf(block, (run, element) => run.at(-1) === element - 1);
}

export interface Split {
  /** From the left and from 1, in the tree as it stands before the step. */
  leaf: number;
  /** The leaf becomes one more leaf than the run has numbers. */
  run: number[];
}

/** The leaves that a level splits, each with its run of the normalised block. */
export function splitsOfLevel(tree: RankedTree, level: number): Split[] {
  let earlier = 0;
  return runsOf(normalisedBlock(tree, level)).map((run) => {
    earlier += run.length;
    return { leaf: run.at(-1)! + 1 - earlier, run };
  });
}
