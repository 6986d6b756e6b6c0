import { product } from '../numbers/product.ts';
import type { Random } from '../numbers/random.ts';
import { eachChild, type Shape } from '../tree/shape.ts';
import type { RankedTree } from '../tree/tree.ts';

export const MAX_STRONG_HISTORIES = 50_000;

/** The hook length formula for trees: ℓ! over the product of the sizes of the ℓ subtrees. */
export function countStrongHistories({ sizes }: Shape): bigint {
  return product(1, sizes.length) / product(0, sizes.length - 1, (node) => sizes[node]);
}

/**
 * A uniform strong history, in O(n log n). Of the nodes whose parent has its level, the next level goes to each with a
 * chance in proportion to its subtree's size. A Fenwick tree holds those sizes.
 */
export function sampleStrongHistory(shape: Shape, random: Random): RankedTree {
  const { sizes, nodeOfGap } = shape;
  const span = 2 ** Math.ceil(Math.log2(sizes.length + 1));
  const sums = new Int32Array(span);
  const offer = (node: number): void => {
    for (let i = node + 1; i < span; i += i & -i) sums[i] += sizes[node];
  };
  const levels = new Uint32Array(sizes.length);
  if (sizes.length > 0) offer(sizes.length - 1);
  for (let level = 1; level <= sizes.length; level++) {
    let node = 0;
    for (let step = span >> 1, ticket = random.below(sizes.length + 1 - level); step > 0; step >>= 1) {
      if (sums[node + step] <= ticket) ticket -= sums[(node += step)];
    }
    levels[node] = level;
    for (let i = node + 1; i < span; i += i & -i) sums[i] -= sizes[node];
    eachChild(shape, node, offer);
  }
  return { gaps: nodeOfGap.map((node) => levels[node]) };
}
