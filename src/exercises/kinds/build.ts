// From a permutation or an ordered partition to its tree.
import { drawsOf } from '../../core/strong/algorithm1.ts';
import { toPermutation } from '../../core/strong/mapM.ts';
import { leafCount, levelCount, sameTree, type RankedTree } from '../../core/tree/tree.ts';
import { normalisedBlock, toPartition } from '../../core/weak/mapMPrime.ts';
import { counted, leaves, listed, setText } from '../../core/words.ts';
import { readBuilt, treeInput } from '../input.ts';
import type { Kind, Mistake, Problem } from '../kind.ts';
import {
  areInverse,
  buildingSteps,
  conversion,
  effectOf,
  gapsBefore,
  MATCHING_NAMES,
  matchingOf,
  reversedBlocks,
  sameNumbers,
  upTo,
} from '../shared/conversion.ts';

export const build: Kind = {
  ...conversion,
  name: 'build',
  title: (model) => `${{ strong: 'Permutation', weak: 'Partition', both: 'Permutation or partition' }[model]} to tree`,
  question: (problem, make) => ({
    ask: `${make} the tree of this ${MATCHING_NAMES[problem.model]}.`,
    given: matchingOf(problem),
  }),
  input: treeInput,
  check(problem, text) {
    const built = readBuilt(text, treeInput(problem));
    const next = problem.model === 'strong' ? `the value ${leafCount(built) + 1}` : `block ${levelCount(built) + 1}`;
    const unfinished = `Only a finished tree counts. This one starts well, but has ${leaves(leafCount(built))} and needs ${leafCount(problem.tree)}. Go on with ${next}.`;
    return checkBuilt(problem, built, unfinished);
  },
  conclusion: () => 'Play the tree below to see how it grows.',
  working: buildingSteps,
};

/** `unfinished` is the hint for a tree that is right as far as it goes. */
export function checkBuilt({ model, tree }: Problem, built: RankedTree, unfinished: string): Mistake | undefined {
  if (sameTree(built, tree)) return undefined;
  const n = leafCount(tree);
  const mistake =
    model === 'strong' ? firstWrongStep(tree, built) : (reversedBlocks(built, tree) ?? firstWrongLevel(tree, built));
  if (mistake) return mistake;
  if (leafCount(built) < n) return { name: 'Left the tree unfinished', hint: unfinished };
  return {
    name: 'Grew the tree too far',
    hint: `The tree was right at ${leaves(n)} and ${counted(levelCount(tree), 'level')}, and then grew on. Undo what came after.`,
  };
}

function firstWrongStep(tree: RankedTree, built: RankedTree): Mistake | undefined {
  const right = toPermutation(tree);
  const [wanted, given] = [drawsOf(tree), drawsOf(built)];
  const i = wanted.findIndex((draw, i) => i < given.length && draw !== given[i]);
  if (i < 0) return undefined;
  if (areInverse(toPermutation(built), right))
    return {
      name: 'Gave the inverse permutation',
      hint: 'That is the tree of the inverse permutation, with values and places swapped. Take the values in the order 3, 4, 5, … and see where each stands among the smaller ones.',
    };
  const value = i + 1;
  const countedLarger = given[i] < value && right[given[i] - 1] === value;
  const larger = countedLarger ? 'Larger values have not arrived yet, so they do not count. ' : '';
  const rule =
    wanted[i] === value
      ? 'is in the last place, so no leaf splits'
      : `is in place ${wanted[i]}, and that says which leaf splits`;
  return {
    name: 'Made a wrong split or widening',
    hint: `At the value ${value}, your tree ${effectOf(value, given[i])}. ${larger}But among the values up to ${value}, which stand in the order ${upTo(right, value).join(', ')}, the ${value} ${rule}. Undo back to ${leaves(value - 1)} to mend it.`,
  };
}

/** The leaf that each new gap of a level falls under, from where it stands among all the gaps so far. */
function leavesOver(positions: number[]): string {
  return `${positions.length > 1 ? 'leaves' : 'leaf'} ${listed(positions.map((position, i) => position - i))}`;
}

function firstWrongLevel(tree: RankedTree, built: RankedTree): Mistake | undefined {
  const blocks = toPartition(tree);
  for (let level = 1; level <= Math.min(blocks.length, levelCount(built)); level++) {
    const [wanted, given] = [normalisedBlock(tree, level), normalisedBlock(built, level)];
    if (sameNumbers(wanted, given)) continue;
    const block = blocks[level - 1];
    if (given.length !== wanted.length)
      return {
        name: 'Added the wrong number of leaves on a level',
        hint: `Block ${setText(block)} has ${counted(block.length, 'gap')}, so level ${level} must add ${leaves(block.length)}. Yours adds ${given.length}. Undo back to that level, press a leaf once for each gap, and then Split.`,
      };
    return {
      name: 'Split the wrong leaves on a level',
      hint: `Level ${level} does not match its block. Cut the final row of leaves at ${gapsBefore(tree, level)}: each piece is one leaf so far. So block ${setText(block)} falls under ${leavesOver(wanted)}, but you pressed ${leavesOver(given)}.`,
    };
  }
}
