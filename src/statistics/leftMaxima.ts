import { countOf, records, type Statistic } from './shared/statistic.ts';

export const leftMaxima: Statistic = {
  title: 'Left-to-right maxima',
  definition: 'A left-to-right maximum is a value of the permutation that is greater than all on its left.',
  ...countOf('strong', (tree) => records(tree.permutation, 1)),
};
