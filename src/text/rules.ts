// How a rank is found and a parameter is read, for hints, workings and reminders alike.
import type { Model } from '../core/models/model.ts';
import { type Parameter } from '../core/exercises/parameters.ts';

export const COMPOSITION_ORDER =
  'Compositions are numbered from 0, with the largest last part first. A tie goes by the part before it, in the same way.';

export const RANK_RULES: Record<Model, string[]> = {
  strong: [
    'The root with two leaves has rank 0. Each move gives a digit: splitting leaf 1 gives 0, leaf 2 gives 1, and so on. Widening comes after all the splits.',
    'At each move, multiply the rank so far by the new number of leaves, and add the digit.',
  ],
  weak: [
    'A single leaf has rank 0. A level turns k leaves into n, and its composition lists how many leaves each one becomes.',
    'Trees with n leaves come in groups, from k = n − 1 down. A group has C(n − 1, k − 1) compositions, each with g(k) smaller trees.',
    COMPOSITION_ORDER,
    'The new rank is the trees of the earlier groups, plus the composition’s number times g(k), plus the rank so far.',
  ],
};

const STRONG_NODES =
  'The value 2 makes the root. A later value makes a node unless it is a right-to-left minimum, smaller than all on its right.';
const RUN = 'Two gaps of a block are in one run unless a gap of an earlier block lies between them.';

export const READING_RULES: Record<Model, Record<Parameter, string>> = {
  strong: {
    levels: `Each level has one node. ${STRONG_NODES}`,
    internalNodes: STRONG_NODES,
    rootArity:
      'The root has a child for each of the values 1, 2, 3, … for as long as they stand in that order from the left, side by side or not.',
    rootLeaves: 'The permutation has no short way to tell, so grow its tree and look at the root.',
    binaryNodes: `${STRONG_NODES} A node stays binary unless the next value is such a minimum, and widens it.`,
  },
  weak: {
    levels: 'Each block is one level.',
    internalNodes: `Each run is one node. ${RUN}`,
    rootArity: 'The gaps of the first block lie between the root’s children, so there is one more child than gaps.',
    rootLeaves:
      'Add 0 and the number of leaves to the first block. Each two consecutive numbers then have a leaf of the root between them.',
    binaryNodes: `Each run of a single gap is a binary node. ${RUN}`,
  },
};

export const SEARCH_RULES = [
  'Internal nodes include the root. A binary node has just two children. The children on the root are leaves or nodes.',
  'A tree with n leaves has n − 1 gaps, and a node with c children takes c − 1 of them. Share out the gaps first, and then arrange the nodes.',
];

export const SLIP_RULES: Record<Model, string> = {
  strong: 'Step k takes the tree from k + 1 leaves to k + 2. Check each step against the tree as it stood then.',
  weak: 'The root has one more child than its run has gaps. For a later run, count the gaps of earlier blocks to its left: one more than that is the leaf that splits.',
};

/** How to count the trees by the children of their root, or else by their levels. */
export function countingRule(model: Model, parameter: Parameter): string {
  if (model === 'strong') {
    const moves = 'The move that reaches m leaves is one of m − 1 splits, or the widening.';
    return parameter === 'rootArity'
      ? `${moves} The root has k children when it widens up to k leaves, and the next move, if any, is one of k splits. Later moves are free.`
      : `${moves} Only a split makes a node. So if t(m, k) trees have m leaves and k nodes, t(m, k) = t(m − 1, k) + (m − 1) × t(m − 1, k − 1).`;
  }
  return parameter === 'rootArity'
    ? 'A root with k children takes k − 1 of the n − 1 gaps, and the rest form any ordered partition. That makes C(n − 1, k − 1) × g(n − k + 1) trees.'
    : 'The last gap joins one of k blocks, or is a block of its own in one of k places. So if t(m, k) trees have m leaves and k levels, t(m, k) = k × (t(m − 1, k) + t(m − 1, k − 1)).';
}

/** `countingRule` at work on four leaves, which is fewer than any exercise has. */
export function countingExample(model: Model, parameter: Parameter): string {
  const start = 'Start from t(2, 1) = 1, which gives t(3, 1) = 1 and t(3, 2) = 2.';
  if (parameter === 'rootArity')
    return `For example, take 4 leaves and 2 children on the root. ${
      model === 'strong'
        ? 'The third leaf comes by one of 2 splits, and the fourth by any of 4 moves: 2 × 4 = 8 trees.'
        : 'The root takes 1 of the 3 gaps: C(3, 1) × g(3) = 3 × 3 = 9 trees.'
    }`;
  return model === 'strong'
    ? `For example, take 4 leaves and 2 nodes. ${start} Then t(4, 2) = 2 + 3 × 1 = 5 trees.`
    : `For example, take 4 leaves and 2 levels. ${start} Then t(4, 2) = 2 × (2 + 1) = 6 trees.`;
}
