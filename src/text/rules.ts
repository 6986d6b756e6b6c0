// How a rank is found and a parameter is read, for hints, workings and reminders alike.
import type { Model } from '../core/models/model.ts';
import type { Parameter } from '../core/tree/measure.ts';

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
