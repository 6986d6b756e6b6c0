import { startOf } from '../core/exercises/check.ts';
import { isBuilt, isParameter, isSearch, type Exercise } from '../core/exercises/exercise.ts';
import { isPossible } from '../core/exercises/search.ts';
import { countHistories } from '../core/models/histories.ts';
import { rank } from '../core/models/rank.ts';
import { grouped } from '../core/numbers/digits.ts';
import { measure } from '../core/tree/measure.ts';
import { type Parameter } from '../core/exercises/parameters.ts';
import { type RankedTree } from '../core/tree/tree.ts';
import { letteredNodes } from './letteredNodes.ts';
import { matchingText } from './matchingText.ts';
import { countsText, NO_TREE, searchQuestion, slipQuestion, tallyQuestion } from './puzzleText.ts';
import type { QuestionText } from './questionText.ts';
import { counted, listed } from './words.ts';
import { tallyAnswer } from './working/tally.ts';

const HOW_MANY: Record<Parameter, string> = {
  levels: 'levels are in',
  internalNodes: 'internal nodes are in',
  rootArity: 'children has the root of',
  rootLeaves: 'leaves hang directly from the root of',
  binaryNodes: 'binary nodes, with just two children, are in',
};

/** All that a question shows. `paper` is for a student with a pencil. */
export function questionOf(exercise: Exercise, paper: boolean = false): QuestionText {
  const { kind, model, tree } = exercise;
  const make = paper ? 'Draw' : 'Build';
  switch (kind) {
    case 'toPermutation':
      return { ask: 'What is the permutation of this tree?', drawn: tree };
    case 'toPartition':
      return { ask: 'What is the ordered partition of this tree?', drawn: tree };
    case 'fromPermutation':
      return { ask: `${make} the tree of this permutation.`, given: matchingText('strong', tree) };
    case 'fromPartition':
      return { ask: `${make} the tree of this ordered partition.`, given: matchingText('weak', tree) };
    case 'nextStep':
      return {
        ask: `Grow the tree by one ${model === 'strong' ? 'leaf, so that its permutation' : 'level, so that its ordered partition'} becomes:`,
        drawn: startOf(exercise),
        given: matchingText(model, tree),
      };
    case 'histories':
      return {
        ask: `How many ${model} trees, ${model === 'strong' ? 'with one node on each level' : 'where nodes may share a level'}, have this shape?`,
        drawn: tree,
        shape: true,
      };
    case 'rank': {
      const ask = `What is the rank of this ${model} tree?`;
      return { ask: model === 'strong' ? ask : `${ask} ${countsText(model, tree.gaps.length)}`, drawn: tree };
    }
    case 'design':
    case 'claim':
      return searchQuestion(exercise, make);
    case 'count':
      return tallyQuestion(exercise);
    case 'error':
      return slipQuestion(exercise);
    default:
      return {
        ask: `How many ${HOW_MANY[kind]} the tree of this ${model === 'strong' ? 'permutation' : 'ordered partition'}?`,
        given: matchingText(model, tree),
      };
  }
}

/** The right answer, where it is not a drawing. */
export function answerOf(exercise: Exercise): string | undefined {
  const { kind, model, tree } = exercise;
  if (isSearch(exercise) && !isPossible(exercise)) return NO_TREE[exercise.kind];
  if (kind === 'count') return tallyAnswer(exercise);
  if (kind === 'error') return String(exercise.step);
  if (isBuilt(kind)) return undefined;
  if (isParameter(kind)) return grouped(measure(tree)[kind]);
  if (kind === 'rank') return grouped(rank(model, tree));
  return kind === 'histories' ? grouped(countHistories(model, tree)) : matchingText(model, tree);
}

/** What is so, in an exercise that is answered with a tree or by saying that there is none. */
export function conclusionOf(exercise: Exercise): string {
  if (!isSearch(exercise)) return 'The right tree is below. Play it to see how it grows.';
  if (exercise.kind === 'claim')
    return isPossible(exercise) ? 'The claim is false. The tree below is a counterexample.' : 'The claim is true.';
  return isPossible(exercise) ? 'There is such a tree, and one is shown below.' : 'There is no such tree.';
}

/** One right answer, as the line of text that a student would hand in. */
export function rightAnswer(exercise: Exercise): string {
  return answerOf(exercise) ?? matchingText(exercise.model, exercise.tree);
}

/** A tree in words, a node a line, for those who cannot see it. */
export function describeNodes(tree: RankedTree, shape: boolean): string[] {
  const lines = letteredNodes(tree).map(({ letter, gap, children }, i) => {
    const subject = (i === 0 ? 'The root' : `Node ${letter}`) + (shape ? '' : `, on level ${tree.gaps[gap]},`);
    return `${subject} has ${counted(children.length, 'child', 'children')}: ${listed(children)}.`;
  });
  return lines.length > 0 ? lines : ['A single leaf.'];
}

export const NO_EXAM =
  'This is homework and no exam: the app can solve any of it, and a name or number proves nothing.';
