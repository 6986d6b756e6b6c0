import { EULER_GAMMA, harmonic, WEAK_NODES_CONSTANT, ZETA_2 } from '../../core/laws/limitLaws.ts';
import type { Moments } from '../../core/laws/series.ts';
import { strongInternalNodeChances, strongInternalNodes } from '../../core/laws/strong.ts';
import { weakInternalNodes } from '../../core/laws/weak.ts';
import { walkNodeMoments } from '../../core/laws/weakMoments.ts';
import { ABOUT_G, ABOUT_H, ABOUT_T, always, GAUSSIAN, tex, type Laws } from './knownLaw.ts';

const { LN2, log } = Math;

function strongMoments(n: number): Moments {
  const [h, h2] = harmonic(n);
  return { mean: n - h + 1 / 2, variance: h - h2 - 1 / 4 };
}

export const internalNodesLaws: Laws = {
  strong: {
    counts: strongInternalNodes,
    maxCounted: 2_000,
    sketch: strongInternalNodeChances,
    moments: (sizes) => sizes.map(strongMoments),
    asymptotics: {
      law: 'gaussian',
      mean: (n) => n - log(n) - EULER_GAMMA + 1 / 2,
      variance: (n) => log(n) + EULER_GAMMA - ZETA_2 - 1 / 4,
      printed: { variance: (n) => log(n) + EULER_GAMMA - ZETA_2 - 5 / 4 },
    },
    trend: { mean: 'fromN' },
    statement: {
      meaning: 'A large strong tree is nearly binary: it has about n − ln n nodes, and as many levels.',
      lines: [
        { label: 'Counts', tex: tex`t_{n}(u) = u \prod\limits_{j=2}^{n-1} (1 + j u)`, from: 2 },
        { label: 'Mean', tex: tex`\mathbb{E}X = n - H_n + \frac{1}{2}`, from: 2 },
        { label: 'Variance', tex: tex`\mathbb{V}X = H_n - H_n^{(2)} - \frac{1}{4}`, from: 2 },
        { label: 'For large n', tex: tex`\mathbb{V}X = \ln n + \gamma - \frac{\pi^2}{6} - \frac{1}{4} + o(1)` },
        GAUSSIAN,
      ],
      notes: `${ABOUT_T} ${ABOUT_H}`,
      correction: {
        printed: tex`\mathbb{V}X = \ln n + \gamma - \frac{\pi^2}{6} - \frac{5}{4} + o(1)`,
        note: 'The exact values give 1/4 in place of 5/4. The Gaussian limit is not affected.',
      },
    },
    reason: {
      picture:
        'The value i widens with chance 1/i, whatever came before, and otherwise makes a node. So the nodes are n − 1 less a sum of independent coins 1/3, …, 1/n. That gives the product, the mean and the variance. Cutting the permutation after 1, 2 and each value that widened gives cycles, with 1 and 2 in different ones. So the Stirling cycle numbers, which allow any cycles, are the sums of neighbouring counts: with four leaves, 1, 5, 6 gives 1, 6, 11, 6.',
      analysis:
        'A sum of independent coins whose variance grows is Gaussian, by the central limit theorem. That theorem is analysis: the paper works with the characteristic function. The variance grows only like ln n, so the bell comes slowly.',
    },
  },
  weak: {
    counts: weakInternalNodes,
    maxCounted: 200,
    moments: (sizes, small, report) => walkNodeMoments({ binary: false }, sizes, small, report),
    // The variance's constant is read off the exact moments at ten million leaves.
    asymptotics: {
      mean: (n) => n - LN2 * log(n) - WEAK_NODES_CONSTANT,
      variance: (n) => LN2 * log(n) - 0.669,
      printed: { mean: (n) => n - log(n) },
    },
    trend: { mean: 'fromN' },
    statement: {
      meaning: 'A large weak tree is nearly binary too: it falls only about 0.69 ln n nodes short of a binary tree.',
      lines: [
        { label: 'Counts', tex: tex`G(z, u) = z + G\left(z + \frac{u z^2}{1 - z}, u\right) - G(z, u)` },
        { label: 'Mean', tex: tex`\mathbb{E}X = n - \ln 2 \cdot \ln n - c + o(1)` },
        { label: 'Constant', tex: tex`c = 1 + \gamma L - \frac{\pi^2}{12} - \frac{L^2}{2} - L \ln L` },
        { label: 'Variance', tex: tex`\mathbb{V}X \approx \ln 2 \cdot \ln n - 0.669` },
      ],
      notes: `${ABOUT_G} L is ln 2 and γ is Euler’s constant, so c = 0.591449…. The variance is for large n, and is read from exact values without proof. The paper gives no variance or limit law.`,
      correction: {
        printed: tex`\mathbb{E}X = n - \ln n + o(1)`,
        note: 'The logarithm needs a factor ln 2, and a constant is missing. The leading term n is not affected.',
      },
    },
    reason: {
      picture:
        'Each run is one node, so the tree falls short of binary once for every two gaps of a block that are neighbours among the gaps so far. A block of b gaps, among i so far, has b(b − 1)/i such pairs on average. Summed over all trees, the pairs have the exponential generating function A(z)/(2 − eᶻ), where A′ = z eᶻ/(2 − eᶻ) and A(0) = 0.',
      analysis:
        'Near L = ln 2, where the trees’ own function has its pole, A(z) is −L ln(1 − z/L) plus a constant that an integral gives. Singularity analysis turns that logarithm into L ln n, and gives c.',
    },
  },
  yule: (n) => always(n - 1),
  // A comb whose last node takes all the leaves that are left.
  example: { occurs: (n, k) => k >= 1 && k < n, level: (i, k) => Math.min(i + 1, k) },
};
