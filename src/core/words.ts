// Numbers, lists and quotations as people read them, in refusals and sentences alike.

/** Digits grouped the same way in every locale, so that messages and figures do not vary by browser. */
export function grouped(value: number | bigint): string {
  return String(value).replace(/^(-?)(\d{4,})/, (_, sign: string, digits: string) => {
    // Cutting from the left keeps the time linear, which matters for counts of 200,000 digits.
    const lead = digits.length % 3 || 3;
    return sign + digits.slice(0, lead) + digits.slice(lead).replace(/\d{3}/g, ',$&');
  });
}

/** A number in full if it has at most `longest` digits, and otherwise its two ends and its length. */
export function abridged(value: bigint, longest: number = 40): string {
  const digits = String(value);
  if (digits.length <= longest) return grouped(value);
  return `${digits.slice(0, 6)}…${digits.slice(-6)} (${grouped(digits.length)} digits)`;
}

/** "1 leaf", "12 leaves". */
export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

export function leaves(count: number): string {
  return counted(count, 'leaf', 'leaves');
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly (string | number)[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** "4", "4 and 5", "4 to 9", and nothing for an empty range. */
export function rangeText(first: number, last: number): string {
  if (last <= first) return last === first ? grouped(first) : '';
  return `${grouped(first)} ${last === first + 1 ? 'and' : 'to'} ${grouped(last)}`;
}

const LONGEST_SET = 8;

/** "{3, 7, 11}", with the middle of a long set left out. `shift` is added to each number. */
export function setText(numbers: ArrayLike<number>, shift: number = 0): string {
  const long = numbers.length > LONGEST_SET;
  const shown = Array.from({ length: long ? 3 : numbers.length }, (_, i) => numbers[i] + shift);
  return `{${shown.join(', ')}${long ? `, …, ${numbers[numbers.length - 1] + shift}` : ''}}`;
}

/** A count with more digits than this is shown by its magnitude. */
export const MOST_DIGITS = 15;

export function fitsInFull(count: bigint): boolean {
  return count < 10n ** BigInt(MOST_DIGITS);
}

/** A number given by its logarithm, as three figures and a power of ten. */
export function magnitude(log10: number): { figures: string; power: number } {
  const power = Math.floor(log10 - Math.log10(0.9995));
  return { figures: (10 ** (log10 - power)).toFixed(2), power };
}

/** A piece of the user's text, short enough to quote in a message. */
export function quoted(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

/** A chance, to two figures. One that is neither 0 nor 1 never reads as either. */
export function percent(chance: number): string {
  if (chance > 0 && chance < 1e-4) return 'under 0.01%';
  return chance >= 0.995 && chance < 1 - 1e-12 ? 'over 99%' : `${Number((100 * chance).toPrecision(2))}%`;
}

/** A title as part of a file's name. Letters of any script stay. */
export function fileStem(title: string): string {
  return (
    [...title.normalize('NFC').replace(/[^\p{L}\p{N}\p{M}_]+/gu, '-')].slice(0, 60).join('').replace(/^-|-$/g, '') ||
    'untitled'
  );
}

/** Keeps a row of numbers, such as a permutation, on one line. */
export function unbroken(text: string): string {
  return text.replace(/(?<=\d) (?=\d)/g, '\u00a0');
}
