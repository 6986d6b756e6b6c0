// How a rank falls through Algorithm 2, in the detail that a picture of it needs.
import { binomial } from '../numbers/binomial.ts';
import { callOf, groupSize, type Call } from '../weak/algorithm2.ts';

/** The weak trees that had k leaves before their last step. Their ranks run on from `first`. */
export interface RankGroup {
  k: number;
  first: bigint;
  size: bigint;
}

export function rankGroups(n: number): RankGroup[] {
  const groups: RankGroup[] = [];
  for (let k = n - 1, first = 0n; k >= 1; first += groups.at(-1)!.size, k--)
    groups.push({ k, first, size: groupSize(n, k) });
  return groups;
}

/** The calls in the order in which they are made, the one with n leaves first. */
export function fallOf(n: number, rank: bigint): Call[] {
  const calls: Call[] = [];
  while (n > 1) {
    const call = callOf(n, rank);
    calls.push(call);
    [n, rank] = [call.k, call.remainder];
  }
  return calls;
}

/** One decision in unranking a composition: whether a gap holds a bar. */
export interface Decision {
  /** Counted from 0. */
  gap: number;
  rank: bigint;
  /** How many bars are still to be placed. */
  bars: number;
  /** How many of the compositions still possible have no bar there. They come first. */
  without: bigint;
  bar: boolean;
}

/** The decisions from the right, until all of the gaps that remain must hold a bar. */
export function decisionsOf({ n, k, quotient, old }: Call): Decision[] {
  const decisions: Decision[] = [];
  for (let gap = n - 2, bars = k - 1, rank = quotient; gap >= bars; gap--) {
    const decision = { gap, rank, bars, without: binomial(gap, bars), bar: old.includes(gap) };
    decisions.push(decision);
    if (decision.bar) [rank, bars] = [rank - decision.without, bars - 1];
  }
  return decisions;
}
