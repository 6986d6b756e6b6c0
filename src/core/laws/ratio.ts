import { total } from '../numbers/total.ts';

/** A count of any length as leading × 2^shift, since a float overflows past 10³⁰⁸. */
function split(value: bigint): { leading: number; shift: number } {
  const shift = Math.max(0, 4 * value.toString(16).length - 72);
  return { leading: Number(value >> BigInt(shift)), shift };
}

/** The quotient of two counts of any length. It is 0 where it is too small for a float. */
export function ratio(numerator: bigint, denominator: bigint): number {
  const [top, bottom] = [split(numerator), split(denominator)];
  return (top.leading / bottom.leading) * 2 ** (top.shift - bottom.shift);
}

export function log10Of(value: bigint): number {
  const { leading, shift } = split(value);
  return Math.log10(leading) + shift * Math.log10(2);
}

export function probabilitiesOf(counts: readonly bigint[]): number[] {
  const all = total(counts);
  return counts.map((count) => ratio(count, all));
}
