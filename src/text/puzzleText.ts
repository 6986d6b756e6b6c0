// The questions that take more than a rule to answer.
import type { Search, Slip, Tally } from '../core/exercises/exercise.ts';
import { count, type Model } from '../core/models/model.ts';
import { grouped } from '../core/numbers/digits.ts';
import { leafCount } from '../core/tree/tree.ts';
import { amountText, conditionText, oppositeText } from './conditions.ts';
import type { QuestionText } from './questionText.ts';
import { matchingText } from './matchingText.ts';
import { leaves, listed } from './words.ts';
import { slipLines } from './working/slip.ts';

/** The answer that no tree meets the conditions. */
export const NO_TREE = { design: 'none', claim: 'true' };

export function countsText(model: Model, largest: number): string {
  const counts = Array.from({ length: largest }, (_, i) => `g(${i + 1})\u00a0=\u00a0${grouped(count(model, i + 1))}`);
  return `There are g(k) ${model} trees with k leaves: ${listed(counts)}.`;
}

export function searchQuestion({ kind, model, tree, conditions }: Search, make: string): QuestionText {
  const premises = kind === 'claim' ? conditions.slice(0, -1) : conditions;
  const amounts = premises.map(({ parameter, least }) => amountText(parameter, least));
  const subject = `${model} tree with exactly ${listed([leaves(leafCount(tree)), ...amounts])}`;
  return {
    ask:
      kind === 'design'
        ? `${make} a ${subject}, or say that there is none.`
        : `Claim: every ${subject} has ${oppositeText(conditions.at(-1)!)}. ${make} a counterexample, or say that the claim is true.`,
  };
}

export function tallyQuestion({ model, tree, condition, chance }: Tally): QuestionText {
  const n = leafCount(tree);
  const ask = chance
    ? `All ${model} trees with ${leaves(n)} are equally likely. What is the chance, as an exact fraction, that one has ${conditionText(condition)}?`
    : `How many ${model} trees with ${leaves(n)} have ${conditionText(condition)}?`;
  return { ask: model === 'weak' ? `${ask} ${countsText(model, n)}` : ask };
}

export function slipQuestion(slip: Slip): QuestionText {
  const { model, tree } = slip;
  const lines = slipLines(slip);
  if (model === 'strong') {
    return {
      ask: 'These steps start from 1 2 to find the permutation of this tree. Which is the first wrong one?',
      lines,
      drawn: tree,
    };
  }
  return {
    ask: 'These steps build the tree of this ordered partition, counting the leaves as they stand before each level. Which is the first wrong one?',
    given: matchingText(model, tree),
    lines,
  };
}
