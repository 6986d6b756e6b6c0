import type { Exercise } from '../core/exercises/exercise.ts';
import type { Mistake } from '../core/exercises/mistake.ts';
import { count } from '../core/models/model.ts';
import { grouped } from '../core/numbers/digits.ts';
import { leafCount, levelCount } from '../core/tree/tree.ts';
import { amountText, conditionText } from './conditions.ts';
import { COMPOSITION_ORDER, countingRule, READING_RULES, SEARCH_RULES, SLIP_RULES } from './rules.ts';
import { counted, leaves, listed, setText } from './words.ts';

function effectOf(value: number, draw: number): string {
  return draw === value ? 'widens the newest node' : `splits leaf ${draw}`;
}

/** The leaf that each new gap of a level falls under, from where it stands among all the gaps so far. */
function leavesOver(positions: number[]): string {
  return `${positions.length > 1 ? 'leaves' : 'leaf'} ${listed(positions.map((position, i) => position - i))}`;
}

/** What to tell a student about a mistake: where it is and why, with the rest of the answer left to find. */
export function hintFor(exercise: Exercise, mistake: Mistake): string {
  const { kind, model, tree } = exercise;
  const counting = exercise.kind === 'count' ? countingRule(model, exercise.condition.parameter) : '';
  const n = leafCount(tree);
  const strong = model === 'strong';
  const item = strong ? 'value' : 'gap';
  const range = `With ${leaves(n)}, the ${item}s are 1 to ${strong ? n : n - 1}`;
  switch (mistake.kind) {
    case 'outOfRange':
      return `There is no ${item} ${mistake.number}. ${range}.`;
    case 'repeated':
      return `${mistake.number} appears more than once. ${range}, and each is used once.`;
    case 'missing':
      return `${mistake.number} is missing. ${range}, and each is used once.`;
    case 'levelsListed':
      return strong
        ? `Those are the levels of the gaps between the leaves. The permutation has a value for each leaf: start from 1 2, and insert the next value at each step of the tree’s growth.`
        : 'Those are the levels of the gaps, from the left. Now group the gaps: block 1 lists the gaps on level 1, block 2 those on level 2, and so on.';
    case 'reversed':
      return strong
        ? 'That is the permutation backwards. Places, like leaves, are counted from the left.'
        : 'The blocks are taken in reverse. The first block belongs to level 1, the root, and the last to the lowest level.';
    case 'inverse':
      return kind === 'toPermutation'
        ? 'That is the inverse: it lists the place of 1, the place of 2, and so on. Write instead which value stands first, which second, and so on.'
        : 'That is the tree of the inverse permutation, with values and places swapped. Take the values in the order 3, 4, 5, … and see where each stands among the smaller ones.';
    case 'drawsListed':
      return 'Those are the places that the values go to, and they are right. Now use them: start from 1 2, and put each value in its place.';
    case 'twoBeforeOne':
      return '1 must come before 2. They stand for the root’s first two leaves, and later values only slip in around them.';
    case 'wrongValue': {
      const { value, given, wanted, level } = mistake;
      const yours = `The values 1 to ${value - 1} are in the right order, but ${value} is not. Leaving out larger values, you have it ${given === value ? 'in the last place' : `in place ${given}`}, which ${effectOf(value, given)}.`;
      return wanted === value
        ? `${yours} In this tree, that step widens the node on level ${level}, so the value goes to the last place.`
        : `${yours} In this tree, that step makes a new node, on level ${level}. Step the tree back to ${leaves(value - 1)}: which one splits next?`;
    }
    case 'wrongStep': {
      const { value, given, wanted, among, countedLarger } = mistake;
      const larger = countedLarger ? 'Larger values have not arrived yet, so they do not count. ' : '';
      const rule =
        wanted === value
          ? 'is in the last place, so no leaf splits'
          : `is in place ${wanted}, and that says which leaf splits`;
      return `At the value ${value}, your tree ${effectOf(value, given)}. ${larger}But among the values up to ${value}, which stand in the order ${among.join(', ')}, the ${value} ${rule}.`;
    }
    case 'leavesNumbered':
      return `There is no gap ${n}. Number the gaps between the leaves, not the leaves: gap 1 lies between leaves 1 and 2, and the last is gap ${n - 1}.`;
    case 'fromZero':
      return 'Gaps are counted from 1: gap 1 lies between leaves 1 and 2.';
    case 'mirrored':
      return 'That is the partition of the mirror image. Count the gaps from the left.';
    case 'tieParted':
      return `Level ${mistake.level} holds several nodes, and you gave them separate blocks. There is one block for each level, with the gaps of all its nodes.`;
    case 'wrongGap': {
      const { gap, level, belongs } = mistake;
      return `Gap ${gap} ${belongs ? 'is missing from' : 'does not belong in'} block ${level}. Follow leaves ${gap} and ${gap + 1} upwards: the level on which they meet is the gap’s block.`;
    }
    case 'wrongLevelSize': {
      const { level, block, given } = mistake;
      return `Block ${setText(block)} has ${counted(block.length, 'gap')}, so level ${level} must add ${leaves(block.length)}. Yours adds ${given}. Undo back to that level, press a leaf once for each gap, and then Split.`;
    }
    case 'wrongLevelPlace': {
      const { level, block, among, given, wanted } = mistake;
      const cuts = among.filter((gap) => !block.includes(gap));
      return `Level ${level} does not match its block. Cut the final row of leaves at ${cuts.length > 1 ? 'gaps' : 'gap'} ${listed(cuts)}: each piece is one leaf so far. So block ${setText(block)} falls under ${leavesOver(wanted)}, but you pressed ${leavesOver(given)}.`;
    }
    case 'unfinished':
      if (kind === 'nextStep')
        return `The step is still to be made: the tree has ${leaves(mistake.leaves)}, and needs ${n}.`;
      return `Only a finished tree counts. This one starts well, but has ${leaves(mistake.leaves)} and needs ${n}. Go on with ${strong ? `the value ${mistake.leaves + 1}` : `block ${mistake.levels + 1}`}.`;
    case 'overgrown':
      return `The tree was right at ${leaves(n)} and ${counted(levelCount(tree), 'level')}, and then grew on. Undo what came after.`;
    case 'rankFromOne':
      return `That is one too many. Ranks are counted from 0, and so are ${strong ? 'the digits of the moves' : 'compositions'}.`;
    case 'rankTooLarge':
      return `That is too large. There are ${grouped(count(model, n))} ${model} trees with ${leaves(n)}, and their ranks start at 0.`;
    case 'stepLeftOut':
      return `That is the rank of the tree before its last ${strong ? 'move' : 'level'}. There is one more step to take.`;
    case 'digitsFromOne':
      return 'Each of your digits is one too large. Splitting leaf 1 gives 0, leaf 2 gives 1, and so on.';
    case 'digitsAdded':
      return 'That is the sum of the digits. Before adding each one, multiply the rank so far by the new number of leaves.';
    case 'wrongDigit':
      return `The tree with that rank parts from this one at the move from ${mistake.leaves - 1} leaves to ${mistake.leaves}. Step back to see that move. Multiply by ${mistake.leaves}, then add k − 1 if leaf k splits, or ${mistake.leaves - 1} if the newest node widens.`;
    case 'groupsForgotten':
      return `That is the tree’s place within its group. Add the earlier groups: the trees that had more than ${leaves(mistake.k)} before their last level.`;
    case 'wrongGroup':
      return `That rank is in another group. This tree had ${leaves(mistake.k)} before its last level, and only the groups that had more come earlier. The group for k leaves has C(${n - 1}, k − 1) × g(k) trees.`;
    case 'wrongComposition':
      return `The group is right, but not the composition of the last level. ${COMPOSITION_ORDER} Each earlier one takes g(${mistake.k}) ranks.`;
    case 'wrongSmallerRank':
      return `The last level is right. Check the rank that you add for the tree before it, with ${leaves(mistake.k)}.`;
    case 'minimaCounted':
      return kind === 'rootArity'
        ? 'That counts all the right-to-left minima. Only those that follow on from 1, with no value skipped, belong to the root.'
        : 'That counts the right-to-left minima. From 3 on, those are the values that widen a node, and the others make one.';
    case 'rootForgotten':
      return 'One is missing. Did you count the root? The value 2 makes it, wherever it stands.';
    case 'gapsCounted':
      return 'That counts the gaps of the first block. They lie between the root’s children.';
    case 'blocksCounted':
      return 'That counts the blocks, which are the levels. A level may hold several nodes, one for each run.';
    case 'runsParted':
      return 'The numbers of a run need not be consecutive. Only a gap of an earlier block parts two runs, and one of a later block does not.';
    case 'allNodesCounted':
      return kind === 'levels'
        ? 'That counts the nodes. Those of one block share a level.'
        : 'That counts all the nodes. Leave out those with more than two children.';
    case 'miscounted':
      return `There are ${mistake.tooMany ? 'fewer' : 'more'}. ${READING_RULES[model][mistake.parameter]}`;
    case 'treeMissed':
      return `There is such a tree. ${SEARCH_RULES[1]}`;
    case 'claimBelieved':
      return `The claim holds for some trees, but not for all. ${SEARCH_RULES[1]}`;
    case 'wrongSize':
      return `Your tree has ${leaves(mistake.leaves)}, and the question is about trees with ${n}.`;
    case 'conditionUnmet':
      return `Your tree has ${amountText(mistake.condition.parameter, mistake.value)}, but needs ${conditionText(mistake.condition)}. Can the ${n - 1} gaps be shared out in another way, or does something rule it out?`;
    case 'claimObeyed':
      return `Your tree has ${amountText(mistake.condition.parameter, mistake.value)}, just as the claim allows. A counterexample, if there is one, has ${conditionText(mistake.condition)}.`;
    case 'countForChance':
      return 'That is the number of such trees. Divide it by the number of all trees of this size.';
    case 'othersCounted':
      return 'That is the answer for the trees that lack the property.';
    case 'otherModel':
      return `That is the answer for ${strong ? 'weak trees. In a strong tree each node has a level of its own' : 'strong trees. In a weak tree nodes may share a level'}.`;
    case 'offByOne':
      return 'That is the answer with a bound moved by one. Check which values the question includes.';
    case 'rounded':
      return 'That is close, but not exact. Give the number of such trees over the number of all trees.';
    case 'overcounted':
    case 'undercounted':
      return `That is too ${mistake.kind === 'overcounted' ? 'large' : 'small'}. ${counting}`;
    case 'rightStepBlamed':
      return `Step ${mistake.step} is right. ${SLIP_RULES[model]}`;
    case 'wrongStepPassed':
      return `Something has gone wrong before step ${mistake.step}. ${SLIP_RULES[model]}`;
    case 'tiesCounted':
      return 'That count lets nodes share a level. In a strong tree each node has a level of its own.';
    case 'tiesForgotten':
      return 'That counts only the histories with one node on each level. In a weak tree, nodes on separate branches may also share a level.';
    case 'anyOrder':
      return `The ${counted(mistake.nodes, 'node')} cannot come in just any order: the root is first, and every other node comes after its parent.`;
    case 'tooFew':
      return `There are more. Nodes on separate branches can come in either order${strong ? '' : ', or on the same level'}. Put the root on level 1, then try each choice for level 2 in turn.`;
    case 'tooMany':
      return `There are fewer. Only the ${counted(mistake.nodes, 'node')} get levels, not the leaves, and each comes after its parent. Put the root on level 1, then try each choice for level 2 in turn.`;
  }
}
