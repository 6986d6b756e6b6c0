import { weakLevels } from '../../core/laws/weak.ts';
import { surjectionsAfter } from '../../core/weak/count.ts';
import { internalNodesLaws } from './internalNodes.ts';
import { GAUSSIAN, tex, type Laws } from './knownLaw.ts';

const { LN2 } = Math;

const weakMean = (n: number): number => n / (2 * LN2);
const weakVariance = (n: number): number => (n * (1 - LN2)) / (2 * LN2) ** 2;

export const levelsLaws: Laws = {
  // A strong tree has one node on each level, so only the weak law differs from that of the nodes.
  ...internalNodesLaws,
  weak: {
    counts: weakLevels,
    maxCounted: 2_000,
    // The paper's k! S(n + 1, k) is two rows further down the same triangle.
    printedCounts: (counts) => surjectionsAfter(surjectionsAfter(counts)),
    moments: (sizes) => sizes.map((n) => ({ mean: weakMean(n) - 1 / 2, variance: weakVariance(n) - 1 / 4 })),
    asymptotics: { law: 'gaussian', mean: weakMean, variance: weakVariance },
    trend: { mean: 'overN', variance: 'overN' },
    statement: {
      meaning:
        'Leaves may split at the same time, so a large weak tree needs only about 72 levels for every 100 leaves.',
      lines: [
        { label: 'Counts', tex: tex`g_{n,k} = k! \, S(n-1, k)` },
        { label: 'Mean', tex: tex`\mathbb{E}X \sim \frac{n}{2 \ln 2}` },
        { label: 'Variance', tex: tex`\mathbb{V}X \sim \frac{1 - \ln 2}{(2 \ln 2)^2} \, n` },
        GAUSSIAN,
      ],
      notes: 'The first line counts the trees with X = k. S is the Stirling number of the second kind.',
      correction: {
        printed: tex`g_{n,k} = k! \, S(n+1, k)`,
        note: 'A tree with n leaves has n − 1 gaps, so the index is n − 1. The printed formula counts the trees with two more leaves, and is plotted as a share of its own total.',
      },
    },
    reason: {
      picture:
        'Each level is a block. To get k levels, part the n − 1 gaps into k groups, in S(n − 1, k) ways, and put the groups in order, in k! ways. A typical block has 2 ln 2 ≈ 1.39 gaps.',
      analysis:
        'That size, and the Gaussian limit, come from how a pole of the generating function moves as blocks are weighted. This is the quasi-powers theorem, and no picture gives it.',
    },
  },
};
