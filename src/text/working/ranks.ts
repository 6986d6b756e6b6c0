import { binomial } from '../../core/numbers/binomial.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { drawsOf } from '../../core/strong/algorithm1.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { callOf } from '../../core/weak/algorithm2.ts';
import { partsOf, unrankComposition } from '../../core/weak/composition.ts';
import { countWeak } from '../../core/weak/count.ts';
import { ranksByLevel } from '../../core/weak/rank.ts';
import { listed, leaves } from '../words.ts';

export function strongRankWorking(tree: RankedTree): string[] {
  let rank = 0n;
  const moves = Array.from(drawsOf(tree).subarray(2), (draw, i) => {
    const [n, before] = [i + 3, rank];
    rank = before * BigInt(n) + BigInt(draw - 1);
    const move = draw === n ? 'The newest node widens' : `Leaf ${draw} splits`;
    return `${move}, digit ${draw - 1}: ${grouped(before)} × ${n} + ${draw - 1} = ${grouped(rank)}.`;
  });
  return ['Two leaves have rank 0. At each move, multiply by the new number of leaves and add the digit.', ...moves];
}

export function weakRankWorking(tree: RankedTree): string[] {
  const levels = ranksByLevel(tree)
    .slice(1)
    .map((rank, i) => {
      const n = tree.gaps.filter((level) => level <= i + 1).length + 1;
      const { k, subtracted, rest, divisor, quotient, remainder } = callOf(n, rank);
      const compositions = Array.from(
        { length: Number(quotient) + 1 },
        (_, place) => `(${partsOf(n, unrankComposition(n, k, BigInt(place))).join(',')})`,
      );
      const own = compositions.pop();
      const groups = subtracted
        .map((_, j) => n - 1 - j)
        .map((size) => `${binomial(n - 1, size - 1)} × ${grouped(countWeak(size))}`);
      return [
        `Level ${i + 1} turns ${leaves(k)} into ${n} by ${own}, composition ${quotient}${quotient > 0n ? `, after ${listed(compositions)}` : ''}.`,
        groups.length > 0
          ? `The earlier groups hold ${groups.join(' + ')} = ${grouped(rank - rest)}.`
          : 'No group is earlier.',
        `The rank is ${grouped(rank - rest)} + ${quotient} × ${grouped(divisor)} + ${grouped(remainder)} = ${grouped(rank)}.`,
      ].join(' ');
    });
  return [
    'One leaf has rank 0. At each level, add the earlier groups, the composition’s number × g(k), and the rank so far.',
    ...levels,
  ];
}
