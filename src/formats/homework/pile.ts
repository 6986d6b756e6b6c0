// Turns each file that a lecturer drops into a marked hand-in, a grade sheet, or a reason why it is neither.
import { attempt, InputError } from '../../core/inputError.ts';
import { copyOf } from '../../exercises/homework.ts';
import { mistakeIn, type Exercise, type Mistake } from '../../exercises/kind.ts';
import { messageOf } from '../../text/failure.ts';
import { decode } from '../read/decode.ts';
import { accountOf } from './account.ts';
import { isHandIn, readHandIn, type ReadHandIn } from './handIn.ts';
import { readSheet, sheetLayout, type CourseSheet } from './sheet.ts';
import { checkFileCount, filesInZip, type UnreadFile } from './zip.ts';

/** The limit is generous, as a course system's answer box may wrap a hand-in in a lot of HTML. */
const MAX_HAND_IN_BYTES = 1_000_000;
const MAX_SHEET_BYTES = 20_000_000;

export type Mark =
  | { verdict: 'unanswered' }
  | { verdict: 'right'; accepted?: true }
  | { verdict: 'wrong'; mistake: Mistake }
  | { verdict: 'unreadable'; reason: string };

export interface MarkedHandIn extends ReadHandIn {
  file: string;
  marks: Mark[];
  total: number;
}

/** A file with no marks. A `refused` one is a zip or a sheet, and a `system` one was left by an operating system. */
export interface Unmarked {
  file: string;
  kind: 'damaged' | 'refused' | 'stray' | 'system';
  reason: string;
}

export interface SheetFile {
  file: string;
  sheet: CourseSheet;
}

/** Hand-ins, even damaged ones, and grade sheets have their text, from which they can be read again. */
export type Entry = (MarkedHandIn | Unmarked | SheetFile) & { text?: string };

export interface NamedFile {
  name: string;
  content: Blob;
}

const SYSTEM = /(^|[/\\])(__MACOSX[/\\]|\._[^/\\]*$|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;

function markOf(exercise: Exercise, answer: string): Mark {
  if (!answer) return { verdict: 'unanswered' };
  const { value: mistake, refusal } = attempt(() => mistakeIn(exercise, answer));
  if (refusal !== undefined) return { verdict: 'unreadable', reason: refusal };
  return mistake ? { verdict: 'wrong', mistake } : { verdict: 'right' };
}

/** Marks the answers against the student's copy, which is worked out again. */
export function mark(file: string, handIn: ReadHandIn): MarkedHandIn {
  const marks = copyOf(handIn.homework.set, handIn.student).map((exercise, i) => markOf(exercise, handIn.answers[i]));
  return { ...handIn, file, marks, total: marks.filter(({ verdict }) => verdict === 'right').length };
}

export function entryOfText(file: string, text: string): Entry {
  const handedIn = isHandIn(text);
  // What a student uploaded is never the lecturer's sheet.
  if (!handedIn && (accountOf(file) || !(/\.csv$/i.test(file) || sheetLayout(text))))
    return { file, kind: 'stray', reason: 'Not a hand-in.' };
  try {
    return handedIn ? { ...mark(file, readHandIn(text)), text } : { file, sheet: readSheet(text), text };
  } catch (error) {
    const reason = messageOf(error);
    return handedIn ? { file, kind: 'damaged', reason, text } : { file, kind: 'refused', reason };
  }
}

async function entryOf({ name: file, size, bytes }: UnreadFile): Promise<Entry> {
  const stray = (reason: string): Unmarked => ({ file, kind: 'stray', reason });
  if (SYSTEM.test(file)) return { file, kind: 'system', reason: 'A system file.' };
  if (/\.zip$/i.test(file)) return stray('A zip inside a zip. Unpack the outer one, and drop this.');
  if (size > (/\.csv$/i.test(file) ? MAX_SHEET_BYTES : MAX_HAND_IN_BYTES))
    return stray(`Not a hand-in, which has at most ${MAX_HAND_IN_BYTES / 1e6} MB.`);
  try {
    const content = await bytes();
    const text = decode(content);
    if (!text.trim()) throw new InputError('The file is empty.');
    if (/^(\{\\rtf|%PDF|PK)/.test(text)) return stray('Not plain text. If it holds a hand-in, paste its text here.');
    // A sheet is saved as UTF-8, with a byte-order mark if it had one or was in another encoding.
    return entryOfText(file, new TextEncoder().encode(text).length === size ? text : `\ufeff${text}`);
  } catch (error) {
    return { file, kind: 'damaged', reason: messageOf(error) };
  }
}

/**
 * An entry for every file, those in zips too. A zip that is refused is an entry itself.
 * `between` is awaited before each file, with how much is done, and may throw to stop the work.
 */
export async function readPile(files: NamedFile[], between?: (fraction: number) => unknown): Promise<Entry[]> {
  checkFileCount(files.length);
  const entries: Entry[] = [];
  for (const [i, { name, content }] of files.entries()) {
    let sources: UnreadFile[] = [
      { name, size: content.size, bytes: async () => new Uint8Array(await content.arrayBuffer()) },
    ];
    if (/\.zip$/i.test(name) && !SYSTEM.test(name)) {
      sources = await filesInZip(content).catch((error: unknown) => {
        entries.push({ file: name, kind: 'refused', reason: messageOf(error) });
        return [];
      });
    }
    for (const [j, source] of sources.entries()) {
      await between?.((i + j / sources.length) / files.length);
      entries.push(await entryOf(source));
    }
  }
  return entries;
}
