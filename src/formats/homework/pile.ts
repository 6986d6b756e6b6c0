// From the files that a lecturer drops to a marked hand-in, or a reason, for each.
import { attempt, InputError } from '../../core/inputError.ts';
import { messageOf } from '../../text/failure.ts';
import { decode } from '../read/decode.ts';
import { isHandIn, readHandIn } from './handIn.ts';
import { mark, type Marked } from './mark.ts';
import { checkFileCount, filesInZip, type Source } from './zip.ts';

/** Room for all that an answer box may wrap round one. */
const MAX_HAND_IN_BYTES = 1_000_000;

/** A file with no marks. A `system` file is one that an operating system leaves in folders. */
export interface Unmarked {
  file: string;
  kind: 'damaged' | 'stray' | 'system';
  reason: string;
}

export type Entry = Marked | Unmarked;

export interface NamedFile {
  name: string;
  content: Blob;
}

const SYSTEM = /(^|[/\\])(__MACOSX[/\\]|\._[^/\\]*$|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;

function textOf(bytes: Uint8Array): string {
  // A few bad bytes do not make a hand-in a stray file.
  return attempt(() => decode(bytes, [])).value ?? new TextDecoder().decode(bytes);
}

async function entryOf({ name: file, size, bytes }: Source): Promise<Entry> {
  const stray = (reason: string): Unmarked => ({ file, kind: 'stray', reason });
  if (SYSTEM.test(file)) return { file, kind: 'system', reason: 'A system file.' };
  if (/\.zip$/i.test(file)) return stray('A zip inside a zip. Unpack the outer one, and drop this.');
  if (size > MAX_HAND_IN_BYTES) return stray(`Not a hand-in, which has at most ${MAX_HAND_IN_BYTES / 1e6} MB.`);
  try {
    const text = textOf(await bytes());
    if (!text.trim()) throw new InputError('The file is empty.');
    if (/^(\{\\rtf|%PDF|PK)/.test(text)) return stray('Not plain text. If it holds a hand-in, paste its text here.');
    return isHandIn(text) ? mark(file, readHandIn(text)) : stray('Not a hand-in.');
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
    let sources: Source[] = [
      { name, size: content.size, bytes: async () => new Uint8Array(await content.arrayBuffer()) },
    ];
    if (/\.zip$/i.test(name) && !SYSTEM.test(name)) {
      sources = await filesInZip(content, MAX_HAND_IN_BYTES).catch((error: unknown) => {
        entries.push({ file: name, kind: 'damaged', reason: messageOf(error) });
        return [];
      });
      if (sources.length === 0 && entries.at(-1)?.file !== name) {
        entries.push({ file: name, kind: 'stray', reason: 'This zip is empty.' });
      }
    }
    for (const [j, source] of sources.entries()) {
      await between?.((i + j / sources.length) / files.length);
      entries.push(await entryOf(source));
    }
  }
  return entries;
}
