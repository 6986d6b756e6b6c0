// Opened files, and trees too large for a link, are kept in the browser's database so that they survive a reload.
import { clear, createStore, del, get, keys, set } from 'idb-keyval';
import type { Model } from '../core/models/model.ts';
import type { Names } from '../core/tree/names.ts';
import { refuse } from './notice.ts';
import { requestPersistence } from './storage.ts';

/** Text to read trees from. A long one stays a Blob, which the page never has to load. */
export interface TreeText {
  name: string;
  data: string | Uint8Array<ArrayBuffer> | Blob;
  /** Whether it came from the field of the matching object, rather than being opened. */
  typed?: boolean;
  /** Whether a lone increasing list in it is one block of a partition. */
  oneBlock?: boolean;
  /** An opened file's hash. It names the record, so that the same file is kept once. */
  hash?: string;
}

/** A saved format: every later release must open records of each version. */
export type Kept = { version: 1; time?: number } & (
  { text: TreeText } | { gaps: Uint32Array; names?: Names; model?: Model }
);

/** A record without its contents. Those of the first releases have no time. */
export type KeptEntry = { name: string; time?: number } & ({ fileName: string; bytes: number } | { leaves: number });

const store = createStore('ranked-schroder-trees', 'kept');

/** WebKit's private windows store bytes, but no Blob. */
async function withoutBlob(record: Kept): Promise<Kept> {
  if (!('text' in record && record.text.data instanceof Blob)) return record;
  return { ...record, text: { ...record.text, data: new Uint8Array(await record.text.data.arrayBuffer()) } };
}

let unsaved = 0;
addEventListener('beforeunload', (event) => {
  if (unsaved > 0) event.preventDefault();
});

/** Starts saving a record, and returns its name at once. `saved` resolves even if the browser refuses. */
export function keep(content: Kept): { name: string; saved: Promise<void> } {
  const record = { ...content, time: Date.now() };
  const name =
    ('text' in record && record.text.hash) ||
    Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join('');
  const save = async (): Promise<void> => {
    unsaved++;
    requestPersistence();
    try {
      await set(name, record, store).catch(async () => set(name, await withoutBlob(record), store));
    } catch {
      refuse(
        'This browser’s storage is full or blocked, so the file or tree on screen may not survive a reload. Export saves it.',
      );
    }
    unsaved--;
  };
  return { name, saved: save() };
}

/** Where the database is blocked, nothing is found. */
export async function fetchKept(name: string): Promise<Kept | undefined> {
  try {
    const record = await get<Kept>(name, store);
    return record?.version === 1 ? record : undefined;
  } catch {
    return undefined;
  }
}

function entryOf(name: string, record: Kept): KeptEntry {
  const { time } = record;
  if ('gaps' in record) return { name, time, leaves: record.gaps.length + 1 };
  const { name: fileName, data } = record.text;
  return { name, time, fileName, bytes: data instanceof Blob ? data.size : data.length };
}

/** Newest first. Records are fetched one at a time, as together they may not fit in memory. */
export async function listKept(): Promise<KeptEntry[]> {
  const entries: KeptEntry[] = [];
  try {
    for (const name of await keys<string>(store)) {
      const record = await fetchKept(name);
      if (record) entries.push(entryOf(name, record));
    }
  } catch {
    // A blocked database lists nothing.
  }
  return entries.sort((a, b) => (b.time ?? 0) - (a.time ?? 0));
}

/** Forgets one record, or all of them. */
export async function forgetKept(name?: string): Promise<void> {
  try {
    await (name === undefined ? clear(store) : del(name, store));
  } catch {
    refuse(
      'The browser did not let the kept files be removed. Clearing this site’s data in its settings removes them.',
    );
  }
}
