// The last step of building a tree. The problem's tree is the one after the step.
import { takeBack } from '../../core/indexed/edits.ts';
import { indexTree } from '../../core/indexed/indexedTree.ts';
import { leafCount, levelCount } from '../../core/tree/tree.ts';
import { leaves } from '../../core/words.ts';
import { readBuilt, treeInput, type TreeInput } from '../input.ts';
import type { Kind, Problem } from '../kind.ts';
import { buildingSteps, matchingOf } from '../shared/conversion.ts';
import { instructiveTree, isInstructive, similarTree } from '../shared/instructiveTree.ts';
import { build, checkBuilt } from './build.ts';

/** The last level of a weak tree must add more than one leaf. */
function suits({ model, tree }: Problem): boolean {
  const lastGaps = tree.gaps.filter((level) => level === levelCount(tree));
  return isInstructive({ model, tree }) && (model === 'strong' || lastGaps.length > 1);
}

function input({ model, tree }: Problem): TreeInput {
  return { ...treeInput({ model, tree }), start: takeBack(indexTree(model, tree)).tree };
}

export const nextStep: Kind = {
  ...build,
  name: 'step',
  title: () => 'The next step',
  draw: (model, n, random) => instructiveTree(model, n, random, suits),
  drawLike: (problem, random) => similarTree(problem, random, suits),
  question: (problem) => ({
    ask: `Grow the tree by one ${problem.model === 'strong' ? 'leaf, so that its permutation' : 'level, so that its ordered partition'} becomes:`,
    drawn: { model: problem.model, tree: input(problem).start },
    given: matchingOf(problem),
  }),
  input,
  check(problem, text) {
    const built = readBuilt(text, input(problem));
    const unfinished = `The step is still to be made: the tree has ${leaves(leafCount(built))}, and needs ${leafCount(problem.tree)}.`;
    return checkBuilt(problem, built, unfinished);
  },
  working: (problem) => buildingSteps(problem).slice(-1),
};
