import { strongArityChance, weakBlockChance } from '../../core/laws/limitLaws.ts';
import { strongRootArity } from '../../core/laws/strong.ts';
import { weakRootArity } from '../../core/laws/weak.ts';
import { ABOUT_B, always, FIRST_BLOCK, tex, type Laws } from './knownLaw.ts';

const { E, LN2 } = Math;

// Past two dozen leaves, the moments equal these limits to the last digit of a float.
const STRONG = { mean: 2 * E - 3, variance: 14 * E - 4 * E * E - 8 };
const WEAK = { mean: 1 + 2 * LN2, variance: 2 * LN2 * (1 - LN2) };

export const rootArityLaws: Laws = {
  strong: {
    counts: strongRootArity,
    maxCounted: 2_000,
    moments: (sizes) => sizes.map(() => STRONG),
    asymptotics: { law: strongArityChance, mean: () => STRONG.mean, variance: () => STRONG.variance },
    statement: {
      meaning: 'However large the tree, its root has two children two times in three, and seldom more than four.',
      lines: [
        { label: 'For 2 ≤ k < n', tex: tex`\mathbb{P}(X = k) = \frac{2k}{(k+1)!}` },
        { label: 'For k = n', tex: tex`\mathbb{P}(X = n) = \frac{2}{n!}`, from: 2 },
        { label: 'Mean', tex: tex`\mathbb{E}X \to 2e - 3` },
        { label: 'Variance', tex: tex`\mathbb{V}X \to 14e - 4e^2 - 8` },
      ],
      notes:
        'The first formula does not depend on n, so it is the limit law too. The mean and variance follow from it.',
    },
    reason: {
      picture:
        'The root has k or more children just when the values 3 to k all go to the last place. That has chance 1/3 × … × 1/k = 2/k!, and the difference 2/k! − 2/(k + 1)! is the law for k < n. Later steps cannot change it, so it does not depend on n.',
    },
  },
  weak: {
    counts: weakRootArity,
    maxCounted: 2_000,
    moments: (sizes) => sizes.map(() => WEAK),
    asymptotics: { law: (k) => weakBlockChance(k - 1), mean: () => WEAK.mean, variance: () => WEAK.variance },
    statement: {
      meaning: 'However large the tree, its root has two children about 69 times in 100, and seldom more than four.',
      lines: [
        { label: 'Counts, k ≥ 2', tex: tex`g_{n,k} = \binom{n-1}{k-1} B(n-k)`, from: 2 },
        { label: 'Mean', tex: tex`\mathbb{E}X \to 1 + 2 \ln 2` },
        { label: 'Variance', tex: tex`\mathbb{V}X \to 2 (1 - \ln 2) \ln 2` },
        { label: 'Limit law, k ≥ 2', tex: tex`\mathbb{P}(X = k) \to \frac{(\ln 2)^{k-1}}{(k-1)!}` },
      ],
      notes: `The first line counts the trees with X = k. ${ABOUT_B} This law is not in the paper.`,
    },
    reason: {
      picture: `${FIRST_BLOCK} Choose its k − 1 gaps in C(n − 1, k − 1) ways, and order the rest in B(n − k).`,
      analysis: 'The limit needs the growth of the ordered Bell numbers, which comes from a pole at ln 2.',
    },
  },
  yule: () => always(2),
  // The root's last child is a comb.
  example: { occurs: (n, k) => k >= 2 && k <= n, level: (i, k) => Math.max(1, i - k + 3) },
};
