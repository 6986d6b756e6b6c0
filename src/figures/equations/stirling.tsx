import { cycleRows } from '../../core/catalogue/cycles.ts';
import { EQUATIONS_LINK } from '../../formats/links/proofLinks.ts';
import { Formula } from '../../ui/widgets/Formula.tsx';
import { defineFigure } from '../figure.ts';
import { Derivation } from './Derivation.tsx';

const tex = String.raw;

export const stirlingFigure = defineFigure({
  link: EQUATIONS_LINK,
  part: 'stirling',
  title: () => 'From the transform to the cycle numbers',
  steps: () => 3,
  grow: [0.9, 1.5],
  Picture({ state: { n }, step }) {
    const { trees, cycles } = cycleRows(n);
    return (
      <Derivation step={step}>
        <>
          <p>Let u mark each node of a strong tree. The transform B then obeys a linear equation.</p>
          <Formula tex={tex`(1-uz)\,\partial_z B = B + 1 - z`} />
        </>
        <>
          <p>With B = 0 at z = 0, its solution is</p>
          <Formula tex={tex`B = \frac{u\,(1-uz)^{-1/u} - u + z}{1+u}`} />
        </>
        <>
          <p>
            The binomial series gives the coefficients, for n ≥ 2. Here c(n, j) counts the permutations of n with j
            cycles.
          </p>
          <Formula tex={tex`(1+u)\,t_n(u) = u \prod_{\ell=1}^{n-1} (1+\ell u) = \sum_{j=1}^{n} c(n,j)\,u^{n+1-j}`} />
        </>
        <>
          <p>
            With {n} leaves, the strong trees with 1, 2, … nodes number <strong>{trees.join(', ')}</strong>. Multiplying
            by 1 + u adds neighbours, which gives the cycle numbers <strong>{cycles.join(', ')}</strong>.
          </p>
        </>
      </Derivation>
    );
  },
});
