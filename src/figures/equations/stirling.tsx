import { cycleRows } from '../../core/catalogue/cycles.ts';
import { derivation, tex } from './kinds.tsx';

export const stirlingFigure = derivation('stirling', 'From the transform to the cycle numbers', (n) => {
  const { trees, cycles } = cycleRows(n);
  return [
    [
      'Let u mark each node of a strong tree. The transform B then obeys a linear equation.',
      tex`(1-uz)\,\partial_z B = B + 1 - z`,
    ],
    ['With B = 0 at z = 0, its solution is', tex`B = \frac{u\,(1-uz)^{-1/u} - u + z}{1+u}`],
    [
      'The binomial series gives the coefficients, for n ≥ 2. Here c(n, j) counts the permutations of n with j cycles.',
      tex`(1+u)\,t_n(u) = u \prod_{\ell=1}^{n-1} (1+\ell u) = \sum_{j=1}^{n} c(n,j)\,u^{n+1-j}`,
    ],
    [
      <>
        With {n} leaves, the strong trees with 1, 2, … nodes number <strong>{trees.join(', ')}</strong>. Multiplying by
        1 + u adds neighbours, which gives the cycle numbers <strong>{cycles.join(', ')}</strong>.
      </>,
    ],
  ];
});
