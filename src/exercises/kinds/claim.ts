// A claim says that no tree meets the last condition as well as the others, so a tree that does is a counterexample.
import { leafCount } from '../../core/tree/tree.ts';
import { leaves, listed } from '../../core/words.ts';
import type { Kind } from '../kind.ts';
import { amountText, conditionText, type Condition } from '../shared/parameters.ts';
import { describeTree, isPossible, SEARCH_ADVICE, searchKind, searchWorking, type Search } from '../shared/search.ts';

export const claim: Kind<Search> = {
  name: 'claim',
  title: () => 'True, or a counterexample',
  ...searchKind({
    none: { word: 'true', meaning: 'The claim is true', build: 'Counterexample', deny: 'The claim is true' },
    forms: { fewestPremises: 1, ends: [{ least: 0 }, { most: Infinity }], mustExcludeSome: true },
    missed: {
      name: 'Took a false claim for true',
      hint: `The claim holds for some trees, but not for all. ${SEARCH_ADVICE}`,
    },
    lastUnmet: (condition, value) => ({
      name: 'Gave a tree that obeys the claim',
      hint: `Your tree has ${amountText(condition.parameter, value)}, just as the claim allows. A counterexample, if there is one, has ${conditionText(condition)}.`,
    }),
  }),
  question: (search, make) => ({
    ask: `Claim: every ${describeTree(search, search.conditions.slice(0, -1))} has ${oppositeText(search.conditions.at(-1)!)}. ${make} a counterexample, or say that the claim is true.`,
  }),
  conclusion: (search) =>
    isPossible(search) ? 'The claim is false. The tree below is a counterexample.' : 'The claim is true.',
  working: (search) => [
    `A counterexample needs ${listed([leaves(leafCount(search.tree)), ...search.conditions.map(conditionText)])}.`,
    ...searchWorking(search, 'So there is no such tree, and the claim is true.'),
  ],
};

/** What a claim says, from the open-ended condition that a counterexample meets. */
function oppositeText({ parameter, least, most }: Condition): string {
  return conditionText(
    most === Infinity ? { parameter, least: 0, most: least - 1 } : { parameter, least: most + 1, most: Infinity },
  );
}
