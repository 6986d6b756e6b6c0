// The moments of weak trees' nodes past two dozen leaves, where B(m) / B(m − 1) is m / ln 2 to the last digit of a float.
import type { Report } from '../report.ts';
import { weakBlockChance } from './limitLaws.ts';
import { MOMENTS_FROM_COUNTS, type Moments } from './series.ts';

/** A last step adds more leaves than this with a chance below 10⁻¹⁸. */
const LONGEST_STEP = 17;
const RING = 31;

/**
 * The last step of a tree with n leaves added d of them to a uniform tree with k = n − d, by a uniform composition of n
 * into k parts. This walks that recurrence from the moments of the first sizes, and returns those of `sizes`. It
 * follows n minus the nodes, which stays small, so that the variance is not lost in rounding.
 */
export function walkNodeMoments(
  { binary }: { binary: boolean },
  sizes: readonly number[],
  small: (n: number) => Moments,
  report?: Report,
): Moments[] {
  const start = Array.from({ length: MOMENTS_FROM_COUNTS }, (_, i) => small(i + 1));
  const chances = Float64Array.from({ length: LONGEST_STEP + 1 }, (_, d) => weakBlockChance(d));
  const [firsts, seconds] = [new Float64Array(RING + 1), new Float64Array(RING + 1)];
  start.forEach(({ mean, variance }, i) => {
    firsts[(i + 1) & RING] = i + 1 - mean;
    seconds[(i + 1) & RING] = variance + (i + 1 - mean) ** 2;
  });

  const advance = (n: number): void => {
    const perOne = binary ? 1 / ((n - 1) * (n - 2)) : 1 / (n - 1);
    const perPair = binary ? perOne / ((n - 3) * (n - 4)) : perOne / (n - 2);
    let first = 0;
    let second = 0;
    for (let d = LONGEST_STEP; d > 0; d--) {
      const k = n - d;
      // These are the means of j and j(j − 1), where j counts the parts above 1, or the parts equal to 2.
      const nodes = k * d * perOne * (binary ? k - 1 : 1);
      const pairs = k * (k - 1) * d * (d - 1) * perPair * (binary ? (k - 1) * (k - 2) : 1);
      const lost = d - nodes;
      const before = firsts[k & RING];
      first += chances[d] * (before + lost);
      second += chances[d] * (seconds[k & RING] + 2 * before * lost + (d * d - (2 * d - 1) * nodes + pairs));
    }
    firsts[n & RING] = first;
    seconds[n & RING] = second;
  };

  const found = new Map<number, Moments>();
  const wanted = sizes.toSorted((a, b) => a - b);
  let n = start.length;
  for (const size of wanted) {
    while (n < size) {
      advance(++n);
      if (n % 65_536 === 0) report?.(n / wanted.at(-1)!);
    }
    found.set(n, { mean: n - firsts[n & RING], variance: seconds[n & RING] - firsts[n & RING] ** 2 });
  }
  return sizes.map((size) => found.get(size)!);
}
