// A browser tab as far as the store sees one: an address, a history, a database and reloading.
import { IDBFactory } from 'fake-indexeddb';
import { vi } from 'vitest';
import { endJobs, threads } from './fakeWorker.ts';

export async function breathe() {
  for (let turn = 0; turn < 12; turn++) {
    await new Promise(setImmediate);
    if (turn === 3) await vi.dynamicImportSettled();
  }
}

/** The test file must mock the worker with `fakeWorker.ts`, and fake `setTimeout`. */
export async function openTab(hash) {
  const database = new IDBFactory();
  let events;
  const tab = {
    entries: [{ hash }],
    index: 0,
    /** The times of the history's changes, which it limits as WebKit does. */
    changes: [],
    limit: 100,
    get entry() {
      return tab.entries[tab.index];
    },
    async load() {
      events?.dispatchEvent(new Event('beforeunload'));
      vi.clearAllTimers();
      threads.clear();
      events = new EventTarget();
      vi.resetModules();
      const modules = ['explore', 'exploreRoute', 'notice', 'open', 'otherTrees', 'route', 'typing'];
      for (const name of modules) Object.assign(tab, await import(`../../../src/store/${name}.ts`));
      const actions = {
        ...(await import('../../../src/store/stage/sampling.ts')),
        ...(await import('../../../src/store/stage/showTree.ts')),
        ...(await import('../../../src/store/stage/state.ts')),
        ...(await import('../../../src/store/stage/hand.ts')),
        ...(await import('../../../src/store/stage/player.ts')),
        ...(await import('../../../src/store/stage/undo.ts')),
      };
      for (const name in actions) tab[name] = (...values) => actions[name](tab.explore, ...values);
      tab.connectExplore();
      await breathe();
    },
    follow(link) {
      events.dispatchEvent(new Event('click'));
      if (link !== tab.entry.hash) add(link);
      events.dispatchEvent(new Event('popstate'));
    },
    back() {
      tab.index--;
      events.dispatchEvent(new Event('popstate'));
    },
    async settle() {
      do await breathe();
      while (await endJobs());
    },
    records: async () => (await (await import('../../../src/store/kept.ts')).listKept()).length,
  };
  const add = (link) => tab.entries.splice(++tab.index, Infinity, { hash: link });
  const change = (act) => (_state, _title, link) => {
    if (tab.changes.filter((time) => time > Date.now() - 10_000).length >= tab.limit)
      throw new DOMException('Too many changes', 'SecurityError');
    tab.changes.push(Date.now());
    act(link);
  };
  vi.stubGlobal('indexedDB', database);
  vi.stubGlobal('history', { pushState: change(add), replaceState: change((link) => (tab.entry.hash = link)) });
  vi.stubGlobal('location', {
    href: 'http://localhost/',
    get hash() {
      return tab.entry.hash;
    },
  });
  vi.stubGlobal('addEventListener', (...listener) => events.addEventListener(...listener));
  vi.stubGlobal('matchMedia', () => Object.assign(new EventTarget(), { matches: false }));
  vi.stubGlobal('requestAnimationFrame', (draw) => setTimeout(draw, 16));
  await tab.load();
  return tab;
}
