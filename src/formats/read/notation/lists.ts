import { checkSize, InputError, MAX_LEAVES } from '../../../core/inputError.ts';
import { quoted } from '../../../core/words.ts';
import { ACCEPTED, errorAt } from '../refusals.ts';

/** A number, a list, or a separator that may carry meaning: `|`, `<`, `>`, `=`, `;` or a line break. */
type Item = number | List | string;

export interface List {
  /** The opening bracket. It is empty for the outermost list, which is the whole text. */
  bracket: string;
  at: number;
  items: Item[];
}

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** The deepest nesting allowed: the whole text, a function call, its list, and that list's blocks. */
const DEEPEST = 4;

function strayCause(rest: string): string {
  if (/^(\.\.|…|\\[lc]?dots)/.test(rest)) return 'Write out every number, as dots are not filled in';
  if (/^-\d/.test(rest)) return `${quoted(/^-\d+/.exec(rest)![0])} has a minus sign, and no number here is negative`;
  return `${quoted(/^\\?\p{L}+|^[^]/u.exec(rest)![0])} is not part of a permutation or an ordered partition`;
}

/** Parses simplified text into nested lists. Errors give positions in `written`, the original text. */
export function listsOf(text: string, written: string, byDigit: boolean): List {
  const lines = /[\r\n]/.test(written.trim());
  // In a short line the cause is enough to find the place.
  const refusal = (at: number, cause: string, advice?: string): InputError =>
    lines || written.length > 60 ? errorAt(written, at, cause, advice) : new InputError(`${cause}.`);
  const open: List[] = [{ bracket: '', at: 0, items: [] }];
  let numbers = 0;
  const tokens = byDigit ? /[^\s,]|\n/g : /\d+(?:\.(?!\.)\d*)?(?:[eE][-+]?\d+)?|[^\s,]|\n/g;
  for (const { 0: token, index } of text.matchAll(tokens)) {
    const list = open[open.length - 1];
    if (token[0] >= '0' && token[0] <= '9') {
      if (!Number.isInteger(Number(token))) throw refusal(index, `${quoted(token)} is not a whole number`);
      if (++numbers > MAX_LEAVES) checkSize(numbers);
      list.items.push(Number(token));
    } else if ('|<>=;\n'.includes(token)) list.items.push(token);
    else if (token in CLOSERS) {
      if (open.length === DEEPEST) throw refusal(index, 'The brackets go too deep for a permutation or a partition');
      open.push({ bracket: token, at: index, items: [] });
      list.items.push(open[open.length - 1]);
    } else if (token === CLOSERS[list.bracket]) open.pop();
    else if (')]}'.includes(token)) {
      const cause = list.bracket ? `A “${list.bracket}” is closed by “${token}”` : `A “${token}” closes nothing`;
      throw refusal(index, cause);
    } else throw refusal(index, strayCause(text.slice(index, index + 50)), ACCEPTED);
  }
  const { bracket, at } = open[open.length - 1];
  if (bracket) throw refusal(at, `A “${bracket}” still needs its “${CLOSERS[bracket]}”`);
  return open[0];
}

export function numbersIn({ items }: List): number[] {
  return items.filter((item) => typeof item === 'number');
}

export function listsIn({ items }: List): List[] {
  return items.filter((item) => typeof item === 'object');
}

/** The numbers of a list, cut at each `separator`. */
export function cutAt({ items }: List, separator: string): number[][] {
  const parts: number[][] = [[]];
  for (const item of items) {
    if (item === separator) parts.push([]);
    else if (typeof item === 'number') parts[parts.length - 1].push(item);
  }
  return parts;
}
