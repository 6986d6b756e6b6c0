import { EQUATIONS_LINK } from '../../formats/links/proofLinks.ts';
import { Formula } from '../../ui/widgets/Formula.tsx';
import { defineFigure } from '../figure.ts';
import { Derivation } from './Derivation.tsx';

const tex = String.raw;

export const borelFigure = defineFigure({
  link: EQUATIONS_LINK,
  part: 'borel',
  title: () => 'The Borel transform makes them converge',
  steps: () => 2,
  grow: [0.9, 1.5],
  Picture: ({ step }) => (
    <Derivation step={step}>
      <>
        <p>
          It divides the coefficient of zⁿ by n!. For strong trees that leaves ½ from n = 2 on, and the radius is 1.
        </p>
        <Formula tex={tex`\mathcal{B}T(z) = \sum_{n \ge 1} t_n \frac{z^n}{n!} = z + \frac{z^2}{2(1-z)}`} />
      </>
      <>
        <p>For weak trees, the derivative is the series of the ordered Bell numbers.</p>
        <Formula tex={tex`(\mathcal{B}G)\text{′}(z) = \sum_{n \ge 0} g_{n+1} \frac{z^n}{n!} = \frac{1}{2-e^z}`} />
      </>
      <>
        <p>Its nearest pole is at z = ln 2. That pole alone gives the dashed curve.</p>
        <Formula tex={tex`g_n \sim \frac{(n-1)!}{2\,(\ln 2)^n}`} />
      </>
    </Derivation>
  ),
});
