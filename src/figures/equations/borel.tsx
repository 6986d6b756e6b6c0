import { derivation, tex } from './kinds.tsx';

export const borelFigure = derivation('borel', 'The Borel transform makes them converge', () => [
  [
    'It divides the coefficient of zⁿ by n!. For strong trees that leaves ½ from n = 2 on, and the radius is 1.',
    tex`\mathcal{B}T(z) = \sum_{n \ge 1} t_n \frac{z^n}{n!} = z + \frac{z^2}{2(1-z)}`,
  ],
  [
    'For weak trees, the derivative is the series of the ordered Bell numbers.',
    tex`(\mathcal{B}G)\text{′}(z) = \sum_{n \ge 0} g_{n+1} \frac{z^n}{n!} = \frac{1}{2-e^z}`,
  ],
  [
    'Its nearest pole is at z = ln 2. That pole alone gives the dashed curve.',
    tex`g_n \sim \frac{(n-1)!}{2\,(\ln 2)^n}`,
  ],
]);
