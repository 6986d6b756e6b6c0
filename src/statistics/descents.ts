import type { Statistic } from './shared/statistic.ts';

export const descents: Statistic = {
  title: 'Descents',
  definition: 'A descent is a pair of neighbours in the permutation with the greater value first.',
  models: ['strong'],
  measure: ({ permutation }) =>
    permutation.reduce((sum, value, i) => sum + Number(i > 0 && permutation[i - 1] > value), 0),
  marks: ({ permutation }) =>
    permutation.flatMap((value, i) => (value > permutation[i + 1] ? { items: [value, permutation[i + 1]] } : [])),
};
