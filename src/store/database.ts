// Records in the browser's database, which may be blocked, full or hold anything at all.
import { createStore, del, delMany, get, keys, promisifyRequest } from 'idb-keyval';
import { isNewer, listSetAside, MOVED, movedName, useSetAside } from './setAside.ts';
import { requestPersistence } from './storage.ts';

export interface SavedRecords<Value> {
  /** Resolves to undefined if the database is blocked, or the record is missing or unreadable. */
  get(name: string): Promise<Value | undefined>;
  /** Whether `get` found a record of this name and could not read it. */
  isSetAside(name: string): boolean;
  /** Resolves to whether the value was stored. Until it is, `get` reads it from memory and leaving the page warns. */
  set(name: string, value: Value): Promise<boolean>;
  names(): Promise<string[]>;
  /** Deletes the named records, except unreadable ones. Rejects if the browser refuses. */
  forget(names: string[]): Promise<void>;
}

/**
 * The records of a database that has one store. Those that `isValue` does not accept are set aside, and listed for
 * the user under `titleOf`, which must accept anything.
 */
export function savedRecords<Value>(
  database: string,
  storeName: string,
  isValue: (record: unknown) => record is Value,
  titleOf: (record: unknown) => string,
): SavedRecords<Value> {
  const store = createStore(database, storeName);
  const unsaved = new Map<string, Value>();
  addEventListener('beforeunload', (event) => {
    if (unsaved.size > 0) event.preventDefault();
  });
  const placeOf = (name: string): string => `${database}/${name}`;
  const isSetAside = (name: string): boolean => placeOf(name) in useSetAside.getState();
  // Where the database is missing altogether, the library throws at once.
  const allNames = async (): Promise<string[]> => keys<string>(store);
  const storedNames = (): Promise<string[]> => allNames().catch(() => []);
  const isMoved = (name: string): boolean => String(name).startsWith(MOVED);

  const setAside = (name: string, record: unknown): void =>
    listSetAside(placeOf(name), {
      title: titleOf(record),
      newer: isNewer(record),
      read: () => get(name, store),
      // Another tab may have replaced the record with a valid one in the meantime.
      remove: async () => (await fetchRecord(name)) ?? del(name, store),
    });

  async function fetchRecord(name: string): Promise<Value | undefined> {
    let record: unknown;
    try {
      record = await get(name, store);
    } catch {
      // The browser may have lost the contents of a record that it still lists.
      if ((await storedNames()).includes(name)) setAside(name, undefined);
      return undefined;
    }
    if (record === undefined || isValue(record)) {
      listSetAside(placeOf(name));
      return record;
    }
    setAside(name, record);
  }

  async function listMoved(): Promise<void> {
    for (const name of await storedNames()) if (isMoved(name) && !isSetAside(name)) await fetchRecord(name);
  }

  /** One transaction moves an unreadable record and stores the new one, so that neither happens without the other. */
  const put = (name: string, value: Value): Promise<unknown> =>
    store('readwrite', (records) => {
      const old = records.get(name);
      old.onsuccess = () => {
        try {
          if (old.result !== undefined && !isValue(old.result)) records.put(old.result, movedName(name));
          records.put(value, name);
        } catch {
          records.transaction.abort();
        }
      };
      return promisifyRequest(records.transaction);
    });

  return {
    isSetAside,
    async get(name) {
      return unsaved.get(name) ?? fetchRecord(name);
    },
    async set(name, value) {
      unsaved.set(name, value);
      requestPersistence();
      try {
        await put(name, value);
      } catch {
        void fetchRecord(name);
        return false;
      }
      if (unsaved.get(name) === value) unsaved.delete(name);
      listSetAside(placeOf(name));
      void listMoved();
      return true;
    },
    async names() {
      await listMoved();
      return (await storedNames()).filter((name) => !isMoved(name));
    },
    async forget(names) {
      const sound: string[] = [];
      for (const name of names) {
        unsaved.delete(name);
        if ((await fetchRecord(name)) !== undefined) sound.push(name);
      }
      await delMany(sound, store);
    },
  };
}
