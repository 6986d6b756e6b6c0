// Opened files, and trees too large for a link, are kept in the browser's database so that they survive a reload.
import { attempt } from '../core/inputError.ts';
import { MODELS, type Model } from '../core/models/model.ts';
import type { Names } from '../core/tree/names.ts';
import { checkTree } from '../core/tree/tree.ts';
import { leaves } from '../core/words.ts';
import { savedRecords } from './database.ts';
import { refuse } from './notice.ts';
import { randomName } from './setAside.ts';

/** Text to read trees from. A long text stays a Blob, so that the page never has to load it. */
export interface TreeText {
  name: string;
  data: string | Uint8Array<ArrayBuffer> | Blob;
  /** Whether the text was typed in the permutation or partition field, rather than opened. */
  typed?: boolean;
  /** Whether to read a single increasing list as a partition with one block, rather than as a permutation. */
  oneBlock?: boolean;
  /** An opened file's hash. It names the record, so that the same file is kept once. */
  hash?: string;
}

/** A saved format: every later release must open records of each version. */
export type Kept = { version: 1; time?: number } & (
  { text: TreeText } | { gaps: Uint32Array; names?: Names; model?: Model }
);

/** A record as it is listed. Only a file has bytes, and records saved by the first releases have no time. */
export type KeptEntry = { name: string; title: string; bytes?: number; time?: number };

function isText(text: unknown): boolean {
  const { name, data } = Object(text);
  return typeof name === 'string' && (typeof data === 'string' || data instanceof Uint8Array || data instanceof Blob);
}

function areNames(names: unknown, count: number): boolean {
  const { text, ends } = Object(names);
  return (
    typeof text === 'string' && ends instanceof Uint32Array && ends.length === count && ends.at(-1) === text.length
  );
}

function isKept(record: unknown): record is Kept {
  const { version, time = 0, text, gaps, names, model = 'weak' } = Object(record);
  if (version !== 1 || typeof time !== 'number') return false;
  if (!('gaps' in Object(record))) return isText(text);
  return (
    !('text' in Object(record)) &&
    !attempt(() => checkTree({ gaps })).refusal &&
    MODELS.includes(model) &&
    (names === undefined || areNames(names, gaps.length + 1))
  );
}

function titleOf(record: unknown): string {
  const name = Object(record).text?.name;
  return typeof name === 'string' && name ? name : 'A kept file or tree';
}

const records = savedRecords('ranked-schroder-trees', 'kept', isKept, titleOf);

export const { get: fetchKept, isSetAside: isKeptSetAside } = records;

/** WebKit's private windows store bytes, but no Blob. */
async function withoutBlob(record: Kept): Promise<Kept> {
  if (!('text' in record && record.text.data instanceof Blob)) return record;
  return { ...record, text: { ...record.text, data: new Uint8Array(await record.text.data.arrayBuffer()) } };
}

/** Starts saving a record, and returns its name at once. `saved` resolves even if the browser refuses. */
export function keep(content: Kept): { name: string; saved: Promise<void> } {
  const record = { ...content, time: Date.now() };
  const name = ('text' in record && record.text.hash) || randomName();
  const save = async (): Promise<void> => {
    if (await records.set(name, record)) return;
    if (await records.set(name, await withoutBlob(record).catch(() => record))) return;
    refuse(
      'This browser’s storage is full or blocked, so the file or tree on screen may not survive a reload. Export saves it.',
    );
  };
  return { name, saved: save() };
}

function summaryOf(record: Kept): Pick<KeptEntry, 'title' | 'bytes'> {
  if ('gaps' in record) return { title: `A tree of ${leaves(record.gaps.length + 1)}` };
  const { name, data } = record.text;
  return { title: name, bytes: data instanceof Blob ? data.size : data.length };
}

/** Newest first. Records are fetched one at a time, as together they may not fit in memory. */
export async function listKept(): Promise<KeptEntry[]> {
  const entries: KeptEntry[] = [];
  for (const name of await records.names()) {
    const record = await fetchKept(name);
    if (record) entries.push({ name, time: record.time, ...summaryOf(record) });
  }
  return entries.sort((a, b) => (b.time ?? 0) - (a.time ?? 0));
}

export function forgetKept(names: string[]): Promise<void> {
  const advice = 'Clearing this site’s data in its settings removes them.';
  return records.forget(names).catch(() => refuse(`The browser did not let the kept files be removed. ${advice}`));
}
