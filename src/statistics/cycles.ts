import { countOf, type Statistic } from './shared/statistic.ts';

export const cycles: Statistic = {
  title: 'Cycles',
  definition: 'A cycle of the permutation goes from a place to the value that stands there, until it is back.',
  ...countOf('strong', ({ permutation }) => {
    const next = permutation.slice();
    const found: number[][] = [];
    for (let start = 1; start <= next.length; start++) {
      if (next[start - 1] === 0) continue;
      const cycle: number[] = [];
      for (let place = start; next[place - 1] > 0; place = permutation[place - 1]) {
        cycle.push(place);
        next[place - 1] = 0;
      }
      found.push(cycle);
    }
    return found;
  }),
};
