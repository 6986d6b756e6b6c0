// To build a tree with given parameters, or to say that there is none.
import type { Kind } from '../kind.ts';
import { describeTree, isPossible, SEARCH_ADVICE, searchKind, searchWorking, type Search } from '../shared/search.ts';

export const design: Kind<Search> = {
  name: 'design',
  title: () => 'Design a tree',
  ...searchKind({
    none: { word: 'none', meaning: 'There is no such tree', build: 'Build a tree', deny: 'There is none' },
    forms: { fewestPremises: 2, ends: [{}], mustExcludeSome: false },
    missed: { name: 'Said that no tree fits, though one does', hint: `There is such a tree. ${SEARCH_ADVICE}` },
  }),
  question: (search, make) => ({
    ask: `${make} a ${describeTree(search, search.conditions)}, or say that there is none.`,
  }),
  conclusion: (search) =>
    isPossible(search) ? 'There is such a tree, and one is shown below.' : 'There is no such tree.',
  working: (search) => searchWorking(search, 'So there is no such tree.'),
};
