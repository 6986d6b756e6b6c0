import { Slots } from '../core/numbers/slots.ts';
import type { Statistic } from './shared/statistic.ts';

export const inversions: Statistic = {
  title: 'Inversions',
  definition: 'An inversion is any pair of values in the permutation with the greater one first.',
  models: ['strong'],
  measure({ permutation, n }) {
    const unseen = new Slots(n);
    return permutation.reduce((sum, value) => sum + unseen.take(value - 1), 0);
  },
  marks: ({ permutation }) =>
    permutation.flatMap((value, i) =>
      permutation.slice(i).flatMap((later) => (later < value ? { items: [value, later] } : [])),
    ),
};
