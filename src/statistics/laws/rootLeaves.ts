import { strongArityChance, weakBlockChance } from '../../core/laws/limitLaws.ts';
import { expectation, fromFactorialMoments, type Moments } from '../../core/laws/series.ts';
import { strongRootLeaves } from '../../core/laws/strong.ts';
import { weakRootLeaves } from '../../core/laws/weak.ts';
import { ABOUT_B, ABOUT_T, allAtZero, FIRST_BLOCK, tex, VANISHES, type Laws } from './knownLaw.ts';

const { E, LN2 } = Math;

/** A root with k children has k − 1 leaves left at size k + 1. Two of them last with chance (k + 1)k / (n(n − 1)). */
function strongMoments(n: number): Moments {
  const pairs = expectation(strongArityChance, (k) => (k - 1) * (k - 2) * (k + 1) * k) / (n * (n - 1));
  return fromFactorialMoments((2 * E) / n, pairs);
}

/** Each of the j + 1 children of a root that owns j gaps is a leaf with chance j / (n − 1). */
function weakMoments(n: number): Moments {
  return fromFactorialMoments(
    expectation(weakBlockChance, (j) => (j + 1) * j) / (n - 1),
    expectation(weakBlockChance, (j) => (j + 1) * j * j * (j - 1)) / ((n - 1) * (n - 2)),
  );
}

const weakLimit = (n: number): number => (2 * LN2 * (2 + LN2)) / n;

export const rootLeavesLaws: Laws = {
  strong: {
    counts: strongRootLeaves,
    maxCounted: 1_000,
    moments: (sizes) => sizes.map(strongMoments),
    asymptotics: { law: allAtZero, mean: (n) => (2 * E) / n, variance: (n) => (2 * E) / n },
    trend: { mean: 'timesN', variance: 'timesN' },
    statement: {
      meaning: 'The root’s children have had the longest time to split, so in a large tree they are seldom leaves.',
      lines: [
        {
          label: 'Counts',
          tex: tex`t_{n}(u) = (n + u) t_{n-1}(u) + u (1 - n) t_{n-2}(u) + (1 - u) t'_{n-1}(u) + (u^2 - u) t'_{n-2}(u)`,
          from: 4,
        },
        { label: 'Mean', tex: tex`\mathbb{E}X = \frac{2 \lfloor e (n-1)! \rfloor}{n!}`, from: 2 },
        { label: 'For large n', tex: tex`\mathbb{E}X \sim \mathbb{V}X \sim \frac{2e}{n}` },
        VANISHES,
      ],
      notes: `${ABOUT_T} It starts from t₂ = u² and t₃ = u³ + 2u.`,
    },
    reason: {
      picture:
        'A root with k children is finished when the value k + 1 splits one of them, which leaves k − 1 leaves. Each later value i spares such a leaf with chance (i − 1)/i, and these multiply to (k + 1)/n. So on average (k² − 1)/n are left. Such a root has chance 2k/(k + 1)!, and summing over k gives a mean of about 2e/n.',
      analysis: 'The variance comes from a recurrence, which the paper derives from a differential equation.',
    },
  },
  weak: {
    counts: weakRootLeaves,
    maxCounted: 1_000,
    moments: (sizes) => sizes.map(weakMoments),
    asymptotics: { law: allAtZero, mean: weakLimit, variance: weakLimit },
    trend: { mean: 'timesN', variance: 'timesN' },
    statement: {
      meaning: 'A child of the root is a leaf only if no later gap falls under it, which is rare in a large tree.',
      lines: [
        {
          label: 'Counts, k < n',
          tex: tex`g_{n,k} = \sum\limits_{i=2}^{n-1} \binom{i}{k} \binom{n-i-1}{i-k-1} B(n-i)`,
          from: 2,
        },
        { label: 'For large n', tex: tex`\mathbb{E}X \sim \mathbb{V}X \sim \frac{2 (2 + \ln 2) \ln 2}{n}` },
        VANISHES,
      ],
      notes: `The first line counts the trees with X = k, by the root’s number of children i. One more tree has X = n. ${ABOUT_B} This law is not in the paper.`,
    },
    reason: {
      picture: `${FIRST_BLOCK} It has only a few gaps, spread uniformly, so two are neighbours, or one is at an end, with a chance of order 1/n.`,
      analysis: 'The constant needs the limit law of the first block’s size.',
    },
  },
  // The root's left side is as likely to have any size from 1 to n − 1.
  yule: (n) => [BigInt(n - 3), 2n],
  // The root's last child is a comb. If the root has no leaves, its first child is a cherry.
  example: {
    occurs: (n, k) => (k === 0 ? n >= 4 : k <= n && k !== n - 1),
    level: (i, k) => (k > 0 ? Math.max(1, i - k + 2) : i < 2 ? 2 - i : i + 1),
  },
};
