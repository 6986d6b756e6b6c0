import { checkSize, InputError } from '../../../core/inputError.ts';
import { fromPermutation, TwoBeforeOneError } from '../../../core/strong/mapM.ts';
import { fromPartition } from '../../../core/weak/mapMPrime.ts';
import { grouped } from '../../../core/words.ts';
import type { FullReading } from '../reading.ts';
import type { TreeSpan } from '../trees/span.ts';
import { endsInCall } from './calls.ts';
import { formOf, type Form } from './forms.ts';
import { listsOf } from './lists.ts';
import { plainNotationOf } from './plain.ts';

const SHIFTED = 'The numbers start at 0, so each was raised by 1.';
const NOT_A_CYCLE = "This was read as one-line notation, not as a cycle. For a cycle, write Permutation('(1 3 2)').";
const NOT_SYMPY = 'The values were counted from 1. SymPy counts from 0: for its cycles, put “Permutation” before them.';

/** `((3,4),(1,5,7))` is a list of lists. A `;`, a bare number or a third depth would make it a tree. */
function isListOfLists(rest: string): boolean {
  if (!/^\(\s*\(\s*\d/.test(rest) || /[^\d\s,()]/.test(rest)) return false;
  return /^\([\s,]*\)\s*$/.test(rest.replace(/\(\s*\d[\d\s,]*\)/g, ''));
}

/** Round brackets serve Newick and permutations alike. This tells them apart by the first stretch that may be a tree. */
export function isNotation(text: string, first: TreeSpan | undefined): boolean {
  if (!first) return true;
  if (text[first.start] !== '(') return false;
  if (endsInCall(text.slice(Math.max(0, first.start - 40), first.start))) return true;
  const head = text.slice(first.start, Math.min(first.end, first.start + 1000)).normalize('NFKC');
  if (/^\(\s*(\\([a-z]{3}|[{,; ])|\{\s*[\d}]|\[[\d\s,]*\]\s*[,)[])/.test(head) && !head.includes(':')) return true;
  // As Newick, a call on a list would be one leaf and a comment.
  if (/^\(\s*\[[\s[]*-?\d/.test(head) && first.commas === 0 && first.opens === 1 && text[first.end] !== ';')
    return true;
  if (/^\(+\s*(np|numpy)\.\w+\(\d/.test(head)) return true;
  if (first.opens > 1 && !/^\([^()]*\)/.test(head)) return isListOfLists(text.slice(first.start));
  if (head.includes(':') || !/^\(\s*([-+−.]?\d|\)|$)/.test(head)) return false;
  // One list that starts with a number is a tree only if it is finished like one, and has a name or a label to show.
  return !(text[first.end] === ';' && /\p{L}|\)\s*\d/u.test(head.replace(/\\[a-z]+/gi, '')));
}

/** One-line notation for disjoint cycles. A value that is in none stays where it is. */
function lineOfCycles(cycles: number[][], size: number): Uint32Array {
  const n = cycles.flat().reduce((largest, value) => Math.max(largest, value), size);
  if (n > 0) checkSize(n);
  const images = new Uint32Array(n);
  for (const cycle of cycles) {
    cycle.forEach((value, i) => {
      if (images[value - 1])
        throw new InputError(`The value ${grouped(value)} appears more than once, and cycles must not share a value.`);
      images[value - 1] = cycle[(i + 1) % cycle.length];
    });
  }
  return images.map((image, i) => image || i + 1);
}

export function readingOf(
  { kind, parts: written, note, fromZero }: Form,
  size: number,
  earlier: string[],
): FullReading {
  const notes = [...earlier];
  const shift = fromZero || written.some((part) => part.includes(0));
  const parts = shift ? written.map((part) => part.map((value) => value + 1)) : written;
  if (kind === 'cycles') notes.push(fromZero ? 'This was read as SymPy’s cycles.' : 'This was read as cycles.');
  if (note) notes.push(note);
  if (shift) notes.push(SHIFTED);
  try {
    if (kind === 'partition') return { model: 'weak', tree: fromPartition(parts), notes };
    if (kind === 'cycles') return { model: 'strong', tree: fromPermutation(lineOfCycles(parts, size)), notes };
    if (size > 0) checkSize(size);
    const fixed = Array.from({ length: size - parts[0].length }, (_, i) => parts[0].length + i + 1);
    return { model: 'strong', tree: fromPermutation(parts[0].concat(fixed)), notes };
  } catch (error) {
    // The message speaks of the values as they were read, which are not the ones typed.
    if (error instanceof InputError && shift) error.message = `${SHIFTED} ${error.message}`;
    throw error;
  }
}

/** Reads a permutation or an ordered partition. With `oneBlock`, a lone increasing list is a partition's one block. */
export function readNotation(written: string, oneBlock: boolean = false): FullReading {
  if (written.trim() === '') throw new InputError('The text is empty.');
  const notes: string[] = [];
  const { text, call, size = 0 } = plainNotationOf(written, notes);
  const spaced = !call && /^\s*\([\d ()]*$/.test(text.trimEnd());
  const form = (byDigit: boolean): Form => {
    const found = formOf(listsOf(text, written, byDigit), call, oneBlock);
    // With a size, an empty list leaves every value where it is.
    if (size > 0 && found.parts.length === 0) return { kind: 'oneLine', parts: [[]] };
    if (!spaced || !found.parts.some((part) => part.length > 1)) return found;
    if (found.kind === 'oneLine') return { ...found, note: NOT_A_CYCLE };
    return found.kind === 'cycles' && !byDigit && !/\b0/.test(text) ? { ...found, note: NOT_SYMPY } : found;
  };
  const whole = form(false);
  // Single digits give ten values at most, and nobody who separates some numbers runs others together.
  const packed =
    !whole.fromZero && /\d\d/.test(text) && !/\d[\s,;=]+\d|[.eE]/.test(text) && text.replace(/\D/g, '').length <= 10;
  const byDigit = (): FullReading => readingOf(form(true), size, [...notes, 'Each digit was read as a number.']);
  // Read as whole numbers, (23)(45) would be two fixed points, and 01 would be 1.
  if (packed && (whole.kind === 'cycles' || /\b0\d/.test(text))) return byDigit();
  try {
    return readingOf(whole, size, notes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (packed) return byDigit();
    const [values] = whole.parts;
    const cycle = whole.kind === 'oneLine' && /^\s*\(/.test(text) && new Set(values).size === values.length;
    if (cycle && values.length > 0 && !(error instanceof TwoBeforeOneError))
      error.message += ' One list is read as one-line notation. Cycles need two groups, as in (1)(2 3).';
    else if (whole.note === NOT_A_CYCLE || whole.note === NOT_SYMPY) error.message += ` ${whole.note}`;
    throw error;
  }
}

export function isValidNotation(written: string): boolean {
  try {
    readNotation(written);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error instanceof TwoBeforeOneError;
  }
}
