// The map M matches strong trees with the permutations in which 1 stands before 2.
// The position of i among the values 1..i is the draw of Algorithm 1 for leaf i.
import { checkSize, InputError } from '../inputError.ts';
import { checkArrangement } from '../numbers/arrangement.ts';
import { afterInsertions } from '../numbers/insertions.ts';
import { scratch } from '../numbers/scratch.ts';
import { Slots } from '../numbers/slots.ts';
import type { RankedTree } from '../tree/tree.ts';
import { drawsOf, treeOfDraws } from './algorithm1.ts';
import { checkStrong } from './ties.ts';

/** The refusal of a permutation with 2 before 1. It carries the permutation with the two swapped. */
export class TwoBeforeOneError extends InputError {
  readonly swapped: Uint32Array;

  constructor(values: ArrayLike<number>) {
    super(
      'Here 2 comes before 1. Every tree starts with the same two leaves, so only permutations with 1 before 2 have a tree. Swap them to get one.',
    );
    this.swapped = Uint32Array.from(values, (value) => (value <= 2 ? 3 - value : value));
  }
}

export function fromPermutation(values: ArrayLike<number>): RankedTree {
  if (typeof values?.length !== 'number') throw new InputError('A permutation is a list of numbers.');
  const n = values.length;
  if (n === 0) throw new InputError('The permutation is empty.');
  checkSize(n);
  checkArrangement(values, 'value');
  const draws = new Uint32Array(n);
  for (let position = 0; position < n; position++) draws[values[position] - 1] = position;
  const slots = new Slots(n);
  for (let i = n - 1; i >= 0; i--) draws[i] = slots.take(draws[i]) + 1;
  if (draws[1] === 1) throw new TwoBeforeOneError(values);
  return treeOfDraws(draws);
}

export function permutationOfDraws(draws: Uint32Array): Uint32Array {
  const values = new Uint32Array(draws.length);
  const before = scratch(0, draws.length);
  for (let i = 0; i < draws.length; i++) {
    values[i] = i + 1;
    before[i] = draws[i] - 1;
  }
  return afterInsertions(values, before);
}

export function toPermutation(tree: RankedTree): Uint32Array {
  checkStrong(tree);
  return permutationOfDraws(drawsOf(tree));
}
