import type { Model } from '../../core/models/model.ts';

export type Recurrence = 'sum' | 'product' | 'binomial';

interface Facts {
  model: Model;
  letter: string;
  tex: string;
  /** How many trees with n leaves grow from one with k. */
  factor(n: number, k: number): string;
  reason: string;
}

export const RECURRENCES: Record<Recurrence, Facts> = {
  sum: {
    model: 'strong',
    letter: 't',
    tex: String.raw`t_n = \textstyle\sum_{k<n} k \cdot t_k`,
    factor: (_, k) => String(k),
    reason: 'Undo a strong tree’s last level: k leaves remain. Any one of the k can have grown.',
  },
  product: {
    model: 'strong',
    letter: 't',
    tex: String.raw`t_n = n \cdot t_{n-1}`,
    factor: (n) => String(n),
    reason: 'Undo only the last leaf. It split one of n − 1 leaves, or widened the newest node.',
  },
  binomial: {
    model: 'weak',
    letter: 'g',
    tex: String.raw`g_n = \textstyle\sum_{k<n} \binom{n-1}{k-1} \cdot g_k`,
    factor: (n, k) => `C(${n - 1},\u00a0${k - 1})`,
    reason:
      'Undo a weak tree’s last level: k leaves remain. Any k\u00a0−\u00a01 of the n\u00a0−\u00a01 gaps can be the old ones.',
  },
};
