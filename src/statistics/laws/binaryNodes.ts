import { EULER_GAMMA, harmonic, ZETA_2 } from '../../core/laws/limitLaws.ts';
import type { Moments } from '../../core/laws/series.ts';
import { strongBinaryNodes } from '../../core/laws/strong.ts';
import { weakBinaryNodes } from '../../core/laws/weak.ts';
import { walkNodeMoments } from '../../core/laws/weakMoments.ts';
import { ABOUT_G, ABOUT_T, always, GAUSSIAN, tex, type Laws } from './knownLaw.ts';

const { LN2, log } = Math;

/** A node stays binary when the next draw does not widen it, so only neighbouring draws add covariances. */
function strongMoments(n: number): Moments {
  const [h, h2] = harmonic(n);
  return { mean: n + 7 / 3 - 2 * h - 1 / n, variance: 4 * (h - h2) - 17 / 6 + 7 / n - 5 / (n * n) };
}

export const binaryNodesLaws: Laws = {
  strong: {
    counts: strongBinaryNodes,
    maxCounted: 1_000,
    moments: (sizes) => sizes.map(strongMoments),
    asymptotics: {
      law: 'gaussian',
      mean: (n) => n - 2 * log(n) + 7 / 3 - 2 * EULER_GAMMA,
      variance: (n) => 4 * (log(n) + EULER_GAMMA - ZETA_2) - 17 / 6,
    },
    trend: { mean: 'fromN' },
    statement: {
      meaning: 'Nearly every node is binary, and each rare wider node takes the place of at least two binary ones.',
      lines: [
        { label: 'Counts', tex: tex`t_{n}(u) = (1 + (n-1) u) t_{n-1}(u) + (1 - u)(n - 2) t_{n-2}(u)`, from: 3 },
        { label: 'Mean', tex: tex`\mathbb{E}X = n + \frac{7}{3} - 2 H_n - \frac{1}{n}`, from: 3 },
        {
          label: 'Variance',
          tex: tex`\mathbb{V}X = 4 H_n - 4 H_n^{(2)} - \frac{17}{6} + \frac{7}{n} - \frac{5}{n^2}`,
          from: 4,
        },
        { label: 'For large n', tex: tex`\mathbb{V}X = 4 \ln n + O(1)` },
        GAUSSIAN,
      ],
      notes: `${ABOUT_T} It starts from t₁ = 1 and t₂ = u. Hₙ is the sum of 1/i and Hₙ⁽²⁾ the sum of 1/i², for i = 1 to n. A node with three children takes the place of two binary ones, so the bars alternate about the Gaussian.`,
    },
    reason: {
      picture:
        'A node is binary unless the very next value widens it. A widening costs the node that its value would have made, and spoils a binary one too unless it follows another widening. So n − 1 − 2W + D nodes are binary, where W counts the widenings and D those straight after another. W is a sum of independent coins 1/3, …, 1/n, and the mean of D is only 1/3 − 1/n.',
      analysis:
        'W is Gaussian in the limit, by the central limit theorem, with a variance of about ln n. Beside that growing spread D vanishes, so by Slutsky’s theorem the binary nodes are Gaussian too, with four times the variance.',
    },
  },
  weak: {
    counts: weakBinaryNodes,
    maxCounted: 200,
    moments: (sizes, small, report) => walkNodeMoments({ binary: true }, sizes, small, report),
    // The constants are read off the exact moments at ten million leaves.
    asymptotics: { mean: (n) => n - 2 * LN2 * log(n) + 0.031, variance: (n) => 4 * LN2 * log(n) - 3.882 },
    trend: { mean: 'fromN' },
    statement: {
      meaning: 'Nearly every node is binary: a large weak tree has only about 1.39 ln n fewer of them than leaves.',
      lines: [
        { label: 'Counts', tex: tex`G(z, u) = z + G\left(z + u z^2 + \frac{z^3}{1 - z}, u\right) - G(z, u)` },
        { label: 'Mean', tex: tex`\mathbb{E}X \approx n - 2 \ln 2 \cdot \ln n + 0.031` },
        { label: 'Variance', tex: tex`\mathbb{V}X \approx 4 \ln 2 \cdot \ln n - 3.882` },
      ],
      notes: `${ABOUT_G} The mean and variance are for large n, and their constants are numerical. This law is not in the paper.`,
    },
    reason: {
      picture:
        'A binary node is a run of one gap. Two neighbours in a block spoil two such runs, so binary nodes fall short of n by about twice as much as internal nodes do.',
      analysis: 'The exact counts come from a recurrence, and the constants are only numerical.',
    },
  },
  yule: (n) => always(n - 1),
  example: { occurs: (n, k) => k < n && k !== n - 2, level: (i, k) => Math.min(i + 1, k + 1) },
};
