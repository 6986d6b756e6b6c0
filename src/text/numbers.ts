import { log10Of } from '../core/laws/ratio.ts';
import { fitsInFull, grouped, magnitude } from '../core/words.ts';

export function powerOfTen(power: number): string {
  return `10${String(power).replace(/./g, (sign) => (sign === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)]))}`;
}

/** "1.23 × 10⁻⁷", from the number's logarithm. */
export function scientific(log10: number): string {
  const { figures, power } = magnitude(log10);
  return `${figures} × ${powerOfTen(power)}`;
}

/** Three decimals, or three figures where that shows more. */
export function decimal(value: number): string {
  if (Number.isNaN(value)) return '–';
  const size = Math.abs(value);
  const sign = value < 0 ? '−' : '';
  if (Number.isInteger(size)) return sign + grouped(size);
  if (size < 1e-4) return sign + scientific(Math.log10(size));
  return sign + (size < 1 ? size.toPrecision(3) : size.toLocaleString('en', { minimumFractionDigits: 3 }));
}

/** Every digit of a count that fits in a table, and the size of a longer one. */
export function countText(count: bigint): string {
  return fitsInFull(count) ? grouped(count) : `≈ ${scientific(log10Of(count))}`;
}

/** The name of a saved file, without its ending. */
export function fileName(...parts: (string | number)[]): string {
  return parts.join('-').replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}
