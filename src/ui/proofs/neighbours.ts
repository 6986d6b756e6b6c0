import { range } from 'd3-array';

/** As many of the numbers below `total` as there is room for, with `picked` as near the middle as can be. */
export function neighbours(picked: bigint, total: bigint, room: number): bigint[] {
  const shown = total < room ? total : BigInt(Math.max(1, Math.floor(room)));
  const centred = picked - shown / 2n;
  const first = centred < 0n ? 0n : centred + shown > total ? total - shown : centred;
  return range(Number(shown)).map((i) => first + BigInt(i));
}
