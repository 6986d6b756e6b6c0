import type { Model } from '../../../core/models/model.ts';
import type { Parameter } from '../../../core/tree/measure.ts';

export interface Reason {
  /** What the picture shows. */
  picture: string;
  /** What it cannot, if anything. */
  analysis?: string;
}

const COINS: Reason = {
  picture:
    'The value i widens with chance 1/i, whatever came before, and otherwise makes a node. So the nodes are n − 1 less a sum of independent coins 1/3, …, 1/n. That gives the product, the mean and the variance. Cutting the permutation after 1, 2 and each value that widened gives cycles, with 1 and 2 in different ones. So the Stirling cycle numbers, which allow any cycles, are the sums of neighbouring counts: with four leaves, 1, 5, 6 gives 1, 6, 11, 6.',
  analysis:
    'A sum of independent coins whose variance grows is Gaussian, by the central limit theorem. That theorem is analysis: the paper works with the characteristic function. The variance grows only like ln n, so the bell comes slowly.',
};

const FIRST_BLOCK = 'The root is the first block alone, and the other gaps may be any ordered partition.';

export const REASONS: Record<Model, Record<Parameter, Reason>> = {
  strong: {
    levels: COINS,
    internalNodes: COINS,
    rootArity: {
      picture:
        'The root has k or more children just when the values 3 to k all go to the last place. That has chance 1/3 × … × 1/k = 2/k!, and the difference 2/k! − 2/(k + 1)! is the law for k < n. Later steps cannot change it, so it does not depend on n.',
    },
    rootLeaves: {
      picture:
        'A root with k children is finished when the value k + 1 splits one of them, which leaves k − 1 leaves. Each later value i spares such a leaf with chance (i − 1)/i, and these multiply to (k + 1)/n. So on average (k² − 1)/n are left. Such a root has chance 2k/(k + 1)!, and summing over k gives a mean of about 2e/n.',
      analysis: 'The variance comes from a recurrence, which the paper derives from a differential equation.',
    },
    binaryNodes: {
      picture:
        'A node is binary unless the very next value widens it. A widening costs the node that its value would have made, and usually spoils a binary one too. There are about ln n widenings, so about n − 2 ln n nodes are binary.',
      analysis:
        'Neighbouring terms share a coin, so they are not independent, and the Gaussian limit needs the paper’s analysis of a generating function.',
    },
  },
  weak: {
    levels: {
      picture:
        'Each level is a block. To get k levels, part the n − 1 gaps into k groups, in S(n − 1, k) ways, and put the groups in order, in k! ways. A typical block has 2 ln 2 ≈ 1.39 gaps.',
      analysis:
        'That size, and the Gaussian limit, come from how a pole of the generating function moves as blocks are weighted. This is the quasi-powers theorem, and no picture gives it.',
    },
    internalNodes: {
      picture:
        'Each run is one node, so the tree falls short of binary once for every two gaps of a block that are neighbours among the gaps so far. That is likely only in the first few blocks, while there are few gaps to come between them.',
      analysis:
        'The chance falls like 1/i with i gaps so far, which suggests a logarithm. Its factor ln 2 comes from the recurrence, and the constant is only numerical.',
    },
    rootArity: {
      picture: `${FIRST_BLOCK} Choose its k − 1 gaps in C(n − 1, k − 1) ways, and order the rest in B(n − k).`,
      analysis: 'The limit needs the growth of the ordered Bell numbers, which comes from a pole at ln 2.',
    },
    rootLeaves: {
      picture: `${FIRST_BLOCK} It has only a few gaps, spread uniformly, so two are neighbours, or one is at an end, with a chance of order 1/n.`,
      analysis: 'The constant needs the limit law of the first block’s size.',
    },
    binaryNodes: {
      picture:
        'A binary node is a run of one gap. Two neighbours in a block spoil two such runs, so binary nodes fall short of n by about twice as much as internal nodes do.',
      analysis: 'The exact counts come from a recurrence, and the constants are only numerical.',
    },
  },
};

/** A reason as a clicker gives it: a sentence at a time, and last what is beyond the picture. */
export function pointsOf({ picture, analysis }: Reason): string[] {
  return [...picture.split(/(?<=\.) (?=[A-Z])/), ...(analysis ? [`Beyond the picture: ${analysis}`] : [])];
}
