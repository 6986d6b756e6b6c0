import { countOf, records, type Statistic } from './shared/statistic.ts';

export const leftMinima: Statistic = {
  title: 'Left-to-right minima',
  definition: 'A left-to-right minimum is a value of the permutation that is smaller than all on its left.',
  ...countOf('strong', (tree) => records(tree.permutation, -1)),
};
