import { countOf, type Statistic } from './shared/statistic.ts';

export const initialRun: Statistic = {
  title: 'Initial run',
  definition: 'The initial run is the largest k such that 1 to k stand in increasing order in the permutation.',
  ...countOf('strong', ({ permutation }) => {
    let next = 1;
    return permutation.filter((value) => value === next && next++);
  }),
};
