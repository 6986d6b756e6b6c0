import 'fake-indexeddb/auto';
import { IDBFactory, IDBObjectStore } from 'fake-indexeddb';
import { createStore, setMany, values } from 'idb-keyval';
import { afterEach, expect, test, vi } from 'vitest';

const file = (name, hash?) => ({ version: 1, text: { name, data: '(A,B);', hash } });

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

async function load() {
  const events = new EventTarget();
  vi.stubGlobal('addEventListener', events.addEventListener.bind(events));
  vi.resetModules();
  const page = { ...(await import('../../../src/store/kept.ts')), ...(await import('../../../src/store/setAside.ts')) };
  return {
    ...page,
    listed: async () => (await page.listKept()).map(({ name }) => name),
    setAside: () => Promise.all(Object.values(page.useSetAside.getState()).map(({ read }) => read())),
    asksBeforeLeaving: () => !events.dispatchEvent(new Event('beforeunload', { cancelable: true })),
  };
}

async function database(records) {
  vi.stubGlobal('indexedDB', new IDBFactory());
  const store = createStore('ranked-schroder-trees', 'kept');
  await setMany(Object.entries(records), store);
  return () => values(store);
}

test.each([
  null,
  'text',
  { version: 1 },
  { version: 1, text: { name: 'b.nwk' } },
  { version: 1, gaps: null },
  { version: 1, gaps: Uint32Array.of(1, 3) },
  { version: 1, gaps: Uint32Array.of(1), names: { text: 'AB' } },
  { version: 1, gaps: Uint32Array.of(1), model: 'other' },
  { ...file('b.nwk'), version: 2 },
])('the record %j hides no other, and outlasts Forget and a file of its name', async (record) => {
  const stored = await database({ a: file('a.nwk'), b: record, c: file('c.nwk') });
  const page = await load();
  expect(await page.listed()).toEqual(['a', 'c']);
  expect(await page.setAside()).toEqual([record]);
  await page.forgetKept(['a', 'b', 'c']);
  expect(await stored()).toEqual([record]);
  await page.keep(file('new.nwk', 'b')).saved;

  const next = await load();
  expect(await next.listed()).toEqual(['b']);
  expect(await next.setAside()).toEqual([record]);
  await next.deleteSetAside(Object.keys(next.useSetAside.getState())[0]);
  expect(await stored()).toMatchObject([file('new.nwk', 'b')]);
  expect(await next.setAside()).toEqual([]);
});

test('with no room for its copy a record is not overwritten, and the new file is held until the user agrees to leave', async () => {
  const stored = await database({ b: { version: 2 } });
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (value, name) {
    if (name !== 'b') throw new DOMException('Full', 'QuotaExceededError');
    return put.call(this, value, name);
  });
  const page = await load();
  await page.keep(file('new.nwk', 'b')).saved;
  expect(await stored()).toEqual([{ version: 2 }]);
  expect(await page.setAside()).toEqual([{ version: 2 }]);
  expect(await page.fetchKept('b')).toMatchObject(file('new.nwk', 'b'));
  expect(page.asksBeforeLeaving()).toBe(true);
});

test('a record that the browser fails to fetch hides no other, and is listed', async () => {
  await database({ a: file('a.nwk'), b: file('b.nwk') });
  const { get } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'get').mockImplementation(function (name) {
    if (name === 'a') throw new DOMException('Lost', 'NotReadableError');
    return get.call(this, name);
  });
  const page = await load();
  expect(await page.listed()).toEqual(['b']);
  expect(page.isKeptSetAside('a')).toBe(true);
});
