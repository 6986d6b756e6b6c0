// From a tree to its permutation or ordered partition. Well-known mistakes are tried before the first wrong place is sought.
import { drawsOf } from '../../core/strong/algorithm1.ts';
import { toPermutation } from '../../core/strong/mapM.ts';
import { leafCount, sameTree, type RankedTree } from '../../core/tree/tree.ts';
import { fromPartition, toPartition } from '../../core/weak/mapMPrime.ts';
import { leaves } from '../../core/words.ts';
import { readBlocks } from '../input.ts';
import type { Kind, Mistake } from '../kind.ts';
import {
  areInverse,
  conversion,
  effectOf,
  gapsText,
  MATCHING_NAMES,
  reversedBlocks,
  sameNumbers,
  toPermutationWorking,
  upTo,
} from '../shared/conversion.ts';

export const read: Kind = {
  ...conversion,
  name: 'read',
  title: (model) => `Tree to ${{ strong: 'permutation', weak: 'partition', both: 'permutation or partition' }[model]}`,
  question: ({ model, tree }) => ({
    ask: `What is the ${MATCHING_NAMES[model]} of this tree?`,
    drawn: { model, tree, rewind: model === 'strong' },
  }),
  input: ({ model, tree }) =>
    model === 'strong'
      ? {
          type: 'pad',
          label: 'Permutation',
          placeholder: 'The values, from the left',
          largest: leafCount(tree),
          bars: false,
        }
      : {
          type: 'pad',
          label: 'Ordered partition',
          placeholder: 'Blocks, with | between them',
          largest: tree.gaps.length,
          bars: true,
        },
  check: ({ model, tree }, text) =>
    model === 'strong'
      ? checkPermutation(tree, readBlocks(text, leafCount(tree)).flat())
      : checkPartition(tree, readBlocks(text, tree.gaps.length)),
  working: ({ model, tree }) => (model === 'strong' ? toPermutationWorking(tree) : toPartitionWorking(tree)),
};

function toPartitionWorking(tree: RankedTree): string[] {
  return [
    `From the left, neighbouring leaves meet on levels ${tree.gaps.join(', ')}.`,
    ...toPartition(tree).map((block, i) => `Level ${i + 1} has ${gapsText(block)}, which is block ${i + 1}.`),
  ];
}

/** Why the numbers are not the values or the gaps of a tree with n leaves, each once. */
function checkEachOnce(numbers: number[], item: 'value' | 'gap', n: number): Mistake | undefined {
  const largest = item === 'value' ? n : n - 1;
  const range = `With ${leaves(n)}, the ${item}s are 1 to ${largest}`;
  const stray = numbers.find((number) => number < 1 || number > largest);
  if (stray !== undefined)
    return { name: 'Used a number out of range', hint: `There is no ${item} ${stray}. ${range}.` };
  const twice = numbers.find((number, i) => numbers.indexOf(number) < i);
  if (twice)
    return { name: 'Repeated a number', hint: `${twice} appears more than once. ${range}, and each is used once.` };
  for (let number = 1; number <= largest; number++) {
    if (!numbers.includes(number))
      return { name: 'Left out a number', hint: `${number} is missing. ${range}, and each is used once.` };
  }
}

function checkPermutation(tree: RankedTree, values: number[]): Mistake | undefined {
  const right = toPermutation(tree);
  const draws = drawsOf(tree);
  if (sameNumbers(values, right)) return undefined;
  if (sameNumbers(values, tree.gaps))
    return {
      name: 'Listed the levels of the gaps',
      hint: 'Those are the levels of the gaps between the leaves. The permutation has a value for each leaf: start from 1 2, and insert the next value at each step of the tree’s growth.',
    };
  if (sameNumbers(values, draws))
    return {
      name: 'Listed the places, not the values',
      hint: 'Those are the places that the values go to, and they are right. Now use them: start from 1 2, and put each value in its place.',
    };
  const malformed = checkEachOnce(values, 'value', leafCount(tree));
  if (malformed) return malformed;
  if (areInverse(values, right))
    return {
      name: 'Gave the inverse permutation',
      hint: 'That is the inverse: it lists the place of 1, the place of 2, and so on. Write instead which value stands first, which second, and so on.',
    };
  if (sameNumbers(values.toReversed(), right))
    return {
      name: 'Took the order backwards',
      hint: 'That is the permutation backwards. Places, like leaves, are counted from the left.',
    };
  const placeOf = (value: number): number => upTo(values, value).indexOf(value) + 1;
  const value = draws.findIndex((draw, i) => draw !== placeOf(i + 1)) + 1;
  if (value === 2)
    return {
      name: 'Put 2 before 1',
      hint: '1 must come before 2. They stand for the root’s first two leaves, and later values only slip in around them.',
    };
  const [given, level] = [placeOf(value), tree.gaps.toSorted()[value - 2]];
  const yours = `The values 1 to ${value - 1} are in the right order, but ${value} is not. ${value < values.length ? 'Leaving out larger values, you' : 'You'} have it ${given === value ? 'in the last place' : `in place ${given}`}, which ${effectOf(value, given)}.`;
  const step =
    draws[value - 1] === value
      ? `widens the node on level ${level}, so the value goes to the last place.`
      : `makes a new node, on level ${level}. Step the tree back to ${leaves(value - 1)}: which one splits next?`;
  return { name: 'Put a value in the wrong place', hint: `${yours} In this tree, that step ${step}` };
}

/** The blocks must not be empty. The order within a block does not matter. */
function checkPartition(tree: RankedTree, blocks: number[][]): Mistake | undefined {
  const n = leafCount(tree);
  const elements = blocks.flat();
  const malformed = checkEachOnce(elements, 'gap', n);
  const given = malformed ? undefined : fromPartition(blocks);
  if (given && sameTree(given, tree)) return undefined;
  if (sameNumbers(elements, tree.gaps) && (malformed || blocks.length === 1))
    return {
      name: 'Listed the levels of the gaps',
      hint: 'Those are the levels of the gaps, from the left. Now group the gaps: block 1 lists the gaps on level 1, block 2 those on level 2, and so on.',
    };
  if (elements.includes(0))
    return { name: 'Counted the gaps from 0', hint: 'Gaps are counted from 1: gap 1 lies between leaves 1 and 2.' };
  if (Math.max(...elements) === n)
    return {
      name: 'Numbered the leaves, not the gaps',
      hint: `There is no gap ${n}. Number the gaps between the leaves, not the leaves: gap 1 lies between leaves 1 and 2, and the last is gap ${n - 1}.`,
    };
  if (!given) return malformed;
  const reversed = reversedBlocks(given, tree);
  if (reversed) return reversed;
  if (sameNumbers(given.gaps.toReversed(), tree.gaps))
    return {
      name: 'Counted the gaps from the right',
      hint: 'That is the partition of the mirror image. Count the gaps from the left.',
    };
  return firstWrongBlock(tree, blocks);
}

function firstWrongBlock(tree: RankedTree, blocks: number[][]): Mistake {
  const { gaps } = tree;
  const right = toPartition(tree);
  const sorted = blocks.map((block) => block.toSorted((a, b) => a - b));
  const level = right.findIndex((block, b) => !sameNumbers(block, sorted[b])) + 1;
  const block = blocks[level - 1];
  const wrongGap = (gap: number, fault: string): Mistake => ({
    name: 'Put a gap in the wrong block',
    hint: `Gap ${gap} ${fault} block ${level}. Follow leaves ${gap} and ${gap + 1} upwards: the level on which they meet is the gap’s block.`,
    ringed: [gap - 1, gap],
  });
  const intruder = block.find((gap) => gaps[gap - 1] !== level);
  if (intruder) return wrongGap(intruder, 'does not belong in');
  const absent = right[level - 1].filter((gap) => !block.includes(gap));
  // Two gaps of a level belong to different nodes when an earlier gap lies between them.
  const apart = (a: number, b: number): boolean =>
    gaps.subarray(Math.min(a, b), Math.max(a, b) - 1).some((own) => own < level);
  const parted = absent.every((gap) => block.every((other) => apart(gap, other)));
  if (parted && blocks[level].every((gap) => absent.includes(gap)))
    return {
      name: 'Gave the nodes of one level separate blocks',
      hint: `Level ${level} holds several nodes, and you gave them separate blocks. There is one block for each level, with the gaps of all its nodes.`,
    };
  return wrongGap(absent[0], 'is missing from');
}
