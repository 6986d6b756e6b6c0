// Algorithm 2 finds the weak tree of a given rank. The trees of size n fall into groups by their size k before the
// last step, from k = n − 1 down. A group holds C(n − 1, k − 1) compositions times g(k) smaller trees.
import { binomial } from '../numbers/binomial.ts';
import type { RankedTree } from '../tree/tree.ts';
import { unrankComposition } from './composition.ts';
import { countWeak } from './count.ts';

/** One call of the algorithm, which settles the last level of a tree with n leaves. */
export interface Call {
  n: number;
  rank: bigint;
  /** The sizes of the groups passed over, for k = n − 1, n − 2, … */
  subtracted: bigint[];
  k: number;
  /** What is left of the rank within its group, and that divided by g(k). */
  rest: bigint;
  divisor: bigint;
  quotient: bigint;
  remainder: bigint;
  /** The composition of rank `quotient`, as the positions of its old gaps. */
  old: number[];
}

export function groupSize(n: number, k: number): bigint {
  return binomial(n - 1, k - 1) * countWeak(k);
}

export function callOf(n: number, rank: bigint): Call {
  const subtracted: bigint[] = [];
  let rest = rank;
  let k = n - 1;
  for (let size = groupSize(n, k); rest >= size; size = groupSize(n, --k)) {
    subtracted.push(size);
    rest -= size;
  }
  const divisor = countWeak(k);
  const quotient = rest / divisor;
  const remainder = rest - quotient * divisor;
  return { n, rank, subtracted, k, rest, divisor, quotient, remainder, old: unrankComposition(n, k, quotient) };
}

/** The recursion is a loop here: each call leaves its old gaps to the next, and the levels are numbered at the end. */
export function unrankWeak(n: number, rank: bigint): RankedTree {
  const settledBy = new Uint32Array(n - 1);
  let unsettled = Array.from(settledBy.keys());
  let calls = 0;
  for (; unsettled.length > 0; calls++) {
    const { old, remainder } = callOf(unsettled.length + 1, rank);
    const gaps = unsettled;
    unsettled = old.map((position) => gaps[position]);
    for (const gap of unsettled) settledBy[gap]++;
    rank = remainder;
  }
  return { gaps: settledBy.map((call) => calls - call) };
}
