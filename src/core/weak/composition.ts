// A composition of n into k parts says how many leaves each of k leaves becomes. Here it is held as the positions,
// from 0 and increasing, of the k − 1 old gaps among the n − 1 gaps of the larger tree. The order is Algorithm 2's:
// compositions whose last gap is new come first.
import { binomial } from '../numbers/binomial.ts';

/**
 * Goes through the gaps from the right while new ones remain. `isOld` is told how many compositions, among those still
 * possible, have a new gap at that position, and answers whether the gap is old. Returns the old positions.
 */
function walk(n: number, k: number, isOld: (position: number, withNewGap: bigint) => boolean): number[] {
  const old = Array.from({ length: k - 1 }, (_, i) => i);
  let left = k - 1;
  let withNewGap = binomial(n - 2, left);
  for (let position = n - 2; left > 0 && position >= left; position--) {
    const wasThere = isOld(position, withNewGap);
    withNewGap = (withNewGap * BigInt(wasThere ? left : position - left)) / BigInt(position);
    if (wasThere) old[--left] = position;
  }
  return old;
}

export function unrankComposition(n: number, k: number, rank: bigint): number[] {
  return walk(n, k, (_, withNewGap) => {
    if (rank < withNewGap) return false;
    rank -= withNewGap;
    return true;
  });
}

/** `isOld` tells whether the gap at a position was there before the step. */
export function rankComposition(n: number, k: number, isOld: (position: number) => boolean): bigint {
  let rank = 0n;
  walk(n, k, (position, withNewGap) => {
    if (isOld(position)) rank += withNewGap;
    return isOld(position);
  });
  return rank;
}

/** The parts, from the left, of the composition of n with these old positions. */
export function partsOf(n: number, old: number[]): number[] {
  return [...old, n - 1].map((position, i) => position - (old[i - 1] ?? -1));
}
