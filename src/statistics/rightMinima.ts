import { countOf, records, type Statistic } from './shared/statistic.ts';

export const rightMinima: Statistic = {
  title: 'Right-to-left minima',
  definition: 'A right-to-left minimum is a value of the permutation that is smaller than all on its right.',
  ...countOf('strong', (tree) => records(tree.permutation.toReversed(), -1)),
};
