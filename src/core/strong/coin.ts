// The obvious way to grow a random strong tree, which turns out unfair: toss a coin between the two kinds of move.
import type { Random } from '../numbers/random.ts';
import type { RankedTree } from '../tree/tree.ts';
import { drawsOf, treeOfDraws } from './algorithm1.ts';

/** Heads widens the newest node, and tails splits a uniformly chosen leaf. */
export function sampleByCoin(n: number, random: Random): RankedTree {
  const draws = new Uint32Array(n);
  for (let i = 1; i <= n; i++) draws[i - 1] = i <= 2 || random.below(2) === 0 ? i : 1 + random.below(i - 1);
  return treeOfDraws(draws);
}

/** The exact reciprocal of the probability that `sampleByCoin` gives this tree. */
export function coinOdds(tree: RankedTree): bigint {
  const draws = drawsOf(tree);
  let odds = 1n;
  for (let i = 3; i <= draws.length; i++) odds *= BigInt(draws[i - 1] === i ? 2 : 2 * (i - 1));
  return odds;
}
