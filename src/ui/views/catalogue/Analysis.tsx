// What the equations lead to: the growth of the counts, the Borel transform, and the cost of sampling.
import type { ReactNode } from 'react';
import { cycleRows } from '../../../core/catalogue/cycles.ts';
import { growthLink } from '../../../formats/links/proofLinks.ts';
import { Chart } from '../../charts/Chart.tsx';
import { shownFrom } from '../../parts/steps.ts';
import { Formula } from '../../widgets/Formula.tsx';
import { countPlot } from './countPlot.ts';

const tex = String.raw;

interface Props {
  n: number;
  step?: number;
}

export function Divergence({ step }: Omit<Props, 'n'>): ReactNode {
  return (
    <>
      <Chart title="Trees with n leaves, and their formulas" file="tree-counts" draw={countPlot} />
      <p>
        On this scale any power cⁿ is a straight line, and both counts curve upwards.{' '}
        <span style={shownFrom(1, step)}>
          However small z is, the terms of T and G grow in the end, so they converge only at 0.
        </span>{' '}
        <span style={shownFrom(2, step)}>The equations still hold, coefficient by coefficient.</span>
      </p>
    </>
  );
}

export function Borel({ step }: Omit<Props, 'n'>): ReactNode {
  return (
    <div className="derivation">
      <div>
        <p>
          It divides the coefficient of zⁿ by n!. For strong trees that leaves ½ from n = 2 on, and the radius is 1.
        </p>
        <Formula tex={tex`\mathcal{B}T(z) = \sum_{n \ge 1} t_n \frac{z^n}{n!} = z + \frac{z^2}{2(1-z)}`} />
      </div>
      <div style={shownFrom(1, step)}>
        <p>For weak trees, the derivative is the series of the ordered Bell numbers.</p>
        <Formula tex={tex`(\mathcal{B}G)\text{′}(z) = \sum_{n \ge 0} g_{n+1} \frac{z^n}{n!} = \frac{1}{2-e^z}`} />
      </div>
      <div style={shownFrom(2, step)}>
        <p>Its nearest pole is at z = ln 2. That pole alone gives the dashed curve.</p>
        <Formula tex={tex`g_n \sim \frac{(n-1)!}{2\,(\ln 2)^n}`} />
      </div>
    </div>
  );
}

export function Stirling({ n, step }: Props): ReactNode {
  const { trees, cycles } = cycleRows(n);
  return (
    <div className="derivation">
      <div>
        <p>Let u mark each node of a strong tree. The transform B then obeys a linear equation.</p>
        <Formula tex={tex`(1-uz)\,\partial_z B = B + 1 - z`} />
      </div>
      <div style={shownFrom(1, step)}>
        <p>With B = 0 at z = 0, its solution is</p>
        <Formula tex={tex`B = \frac{u\,(1-uz)^{-1/u} - u + z}{1+u}`} />
      </div>
      <div style={shownFrom(2, step)}>
        <p>
          The binomial series gives the coefficients, for n ≥ 2. Here c(n, j) counts the permutations of n with j
          cycles.
        </p>
        <Formula tex={tex`(1+u)\,t_n(u) = u \prod_{\ell=1}^{n-1} (1+\ell u) = \sum_{j=1}^{n} c(n,j)\,u^{n+1-j}`} />
      </div>
      <div style={shownFrom(3, step)}>
        <p>
          With {n} leaves, the strong trees with 1, 2, … nodes number <strong>{trees.join(', ')}</strong>. Multiplying
          by 1 + u adds neighbours, which gives the cycle numbers <strong>{cycles.join(', ')}</strong>.
        </p>
      </div>
    </div>
  );
}

export function Cost({ n, step }: Props): ReactNode {
  return (
    <div className="derivation">
      <div>
        <p>
          <strong>Strong, by Algorithm 1.</strong> It <a href={growthLink({ model: 'strong', n })}>walks down</a> the
          recurrence with one draw for each leaf, and needs no table of counts.
        </p>
        <Formula tex={tex`O(n) \text{ operations},\allowbreak\quad O(n \log n) \text{ random bits}`} />
      </div>
      <div style={shownFrom(1, step)}>
        <p>
          <strong>Weak, by Algorithm 2.</strong> Once the counts are stored, one random rank{' '}
          <a href={growthLink({ model: 'weak', n })}>falls through</a> the recurrence. Its numbers are as long as the
          counts.
        </p>
        <Formula tex={tex`O(n^2) \text{ operations},\allowbreak\quad O(n \log n) \text{ bits a number}`} />
      </div>
      <div style={shownFrom(2, step)}>
        <p>
          <strong>Weak, beyond the paper.</strong> Pick m with weight mⁿ⁻¹/2ᵐ, give each gap a random level from 1 to m,
          and close up the unused levels.
        </p>
        <Formula tex={tex`O(n) \text{ operations},\allowbreak\quad \text{no long numbers}`} />
      </div>
    </div>
  );
}
