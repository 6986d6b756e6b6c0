import type { ReactNode } from 'react';
import { chiSquare, LEAST_EXPECTED } from '../../../core/laws/chiSquare.ts';
import type { Sample } from '../../../figures/laws/useSample.ts';
import { counted } from '../../../text/words.ts';
import type { Law } from '../../../worker/laws.ts';

function textOf({ exact, variance }: Law, { trees, tally }: Sample): ReactNode {
  if (trees === 0)
    return 'Draw random trees and watch their histogram settle. Choose a bar to open a tree with that value.';
  if (!exact) return 'With no exact distribution at this size, there is no chi-square test. Compare the means instead.';
  if (variance === 0) return 'Every tree of this size has the same value, so there is nothing to test.';
  const test = chiSquare(tally, exact.probabilities);
  if (!test)
    return `Too few trees for a chi-square test, which needs two groups that expect ${LEAST_EXPECTED} trees each.`;
  const { statistic, freedom, p } = test;
  const often = p < 0.001 ? 'under 0.1' : p > 0.99 ? 'over 99' : (100 * p).toFixed(p < 0.1 ? 1 : 0);
  return (
    <>
      <strong>
        χ² = {statistic.toFixed(1)} on {counted(freedom, 'degree')} of freedom, p{' '}
        {p < 0.001 ? '< 0.001' : `= ${p.toFixed(3)}`}.
      </strong>{' '}
      A perfect sampler strays at least this far {often}% of the time. Rare values are pooled until {LEAST_EXPECTED}{' '}
      trees are expected.
    </>
  );
}

/** How well the trees drawn fit the exact law. */
export function Verdict({ law, sample, busy }: { law: Law; sample: Sample; busy: boolean }): ReactNode {
  return (
    <p className="hint" aria-live="polite" aria-busy={busy}>
      {textOf(law, sample)}
    </p>
  );
}
