// Opened files, and trees too large for a link, are kept in the browser's database so that they survive a reload.
import { clear, createStore, get, keys, set } from 'idb-keyval';
import type { Names } from '../core/tree/names.ts';
import { refuse } from './notice.ts';

/** Text to read trees from. A long one stays a Blob, which the page never has to load. */
export interface TreeText {
  name: string;
  data: string | Uint8Array<ArrayBuffer> | Blob;
  /** Whether it came from the field of the matching object, rather than being opened. */
  typed?: boolean;
  /** Whether a lone increasing list in it is one block of a partition. */
  oneBlock?: boolean;
}

/** A saved format: every later release must open records of each version. */
export type Kept = { version: 1 } & ({ text: TreeText } | { gaps: Uint32Array; names?: Names });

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
export function keep(record: Kept): { name: string; saved: Promise<void> } {
  const name = Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join('');
  const save = async (): Promise<void> => {
    unsaved++;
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

export async function countKept(): Promise<number> {
  try {
    return (await keys(store)).length;
  } catch {
    return 0;
  }
}

/** Resolves to whether it worked. */
export async function forgetKept(): Promise<boolean> {
  try {
    await clear(store);
    return true;
  } catch {
    refuse(
      'The browser did not let the kept files be removed. Clearing this site’s data in its settings removes them.',
    );
    return false;
  }
}
