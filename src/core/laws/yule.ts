// The exact laws of Yule's model, in which a uniform leaf splits in two at each step.
import type { Parameter } from '../tree/measure.ts';
import type { Statistic } from './balance.ts';

const MAX_CHERRY_LEAVES = 2_000;

/** A list with holes, as the value may be in the millions. */
function always(value: number): bigint[] {
  return Object.assign([], { [value]: 1n });
}

/** Splitting a leaf outside the k cherries makes one more. */
function cherries(n: number): bigint[] {
  let counts = [0n, 1n];
  for (let m = 2; m < n; m++) {
    const before = counts;
    counts = Array.from(
      { length: ((m + 1) >> 1) + 1 },
      (_, k) => BigInt(2 * k) * (before[k] ?? 0n) + BigInt(m - 2 * (k - 1)) * (before[k - 1] ?? 0n),
    );
  }
  return counts;
}

/** Entry k weighs the value k, where that is known for n ≥ 3 leaves. */
export function yuleLaw(trait: Parameter | Statistic, n: number): bigint[] | undefined {
  return {
    levels: () => always(n - 1),
    internalNodes: () => always(n - 1),
    binaryNodes: () => always(n - 1),
    rootArity: () => always(2),
    // The root's left side is as likely to have any size from 1 to n − 1.
    rootLeaves: () => [BigInt(n - 3), 2n],
    cherries: () => (n <= MAX_CHERRY_LEAVES ? cherries(n) : undefined),
    height: () => undefined,
    sackin: () => undefined,
  }[trait]();
}
