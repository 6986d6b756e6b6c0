import { levelCount, type RankedTree } from '../tree/tree.ts';
import { groupSize } from './algorithm2.ts';
import { rankComposition } from './composition.ts';
import { countWeak } from './count.ts';

/** The inverse of Algorithm 2. Entry ℓ is the rank of the tree as it stands after step ℓ, among trees of its size. */
export function ranksByLevel(tree: RankedTree): bigint[] {
  const ranks = [0n];
  for (let level = 1, k = 1, levels = levelCount(tree); level <= levels; level++) {
    const word = tree.gaps.filter((letter) => letter <= level);
    const n = word.length + 1;
    let rank = rankComposition(n, k, (position) => word[position] < level) * countWeak(k) + ranks[level - 1];
    for (let passed = n - 1; passed > k; passed--) rank += groupSize(n, passed);
    ranks.push(rank);
    k = n;
  }
  return ranks;
}

export function rankWeak(tree: RankedTree): bigint {
  return ranksByLevel(tree).at(-1)!;
}
