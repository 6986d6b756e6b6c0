import { GROWTH_LINK } from '../../formats/links/proofLinks.ts';
import { derivation, tex } from './kinds.tsx';

export const costFigure = derivation('cost', 'What a uniform sample costs', (n) => [
  [
    <>
      <strong>Strong, by Algorithm 1.</strong> It{' '}
      <a href={GROWTH_LINK.write({ model: 'strong', n, bias: 1 })}>walks down</a> the recurrence with one draw for each
      leaf, and needs no table of counts.
    </>,
    tex`O(n) \text{ operations},\allowbreak\quad O(n \log n) \text{ random bits}`,
  ],
  [
    <>
      <strong>Weak, by Algorithm 2.</strong> Once the counts are stored, one random rank{' '}
      <a href={GROWTH_LINK.write({ model: 'weak', n, bias: 1 })}>falls through</a> the recurrence. Its numbers are as
      long as the counts.
    </>,
    tex`O(n^2) \text{ operations},\allowbreak\quad O(n \log n) \text{ bits a number}`,
  ],
  [
    <>
      <strong>Weak, beyond the paper.</strong> Pick m with weight mⁿ⁻¹/2ᵐ, give each gap a random level from 1 to m, and
      close up the unused levels.
    </>,
    tex`O(n) \text{ operations},\allowbreak\quad \text{no long numbers}`,
  ],
]);
