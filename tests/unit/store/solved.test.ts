import { afterEach, expect, test, vi } from 'vitest';

const KEY = 'ranked-schroder-trees:practice';

/** The store as a freshly loaded page has it. */
function load(items?: Map<string, string>) {
  const blocked = () => {
    throw new Error('Blocked');
  };
  vi.stubGlobal('localStorage', {
    getItem: items ? (key) => items.get(key) ?? null : blocked,
    setItem: items?.set.bind(items) ?? blocked,
  });
  vi.stubGlobal('addEventListener', () => {});
  vi.resetModules();
  return import('../../../src/store/progress.ts');
}

const ticksOf = (page) => [...page.useSolved.getState().done];

afterEach(() => vi.unstubAllGlobals());

test('the ticks of two tabs outlast a reload until they are forgotten, and the lessons are left alone', async () => {
  const items = new Map([['ranked-schroder-trees:lessons', 'kept']]);
  const [one, other] = [await load(items), await load(items)];
  one.markSolved('a');
  other.markSolved('b');
  expect(items.get(KEY)).toBe('{"version":1,"solved":["a","b"]}');
  expect(ticksOf(await load(items))).toEqual(['a', 'b']);
  other.forgetSolved();
  expect(ticksOf(await load(items))).toEqual([]);
  expect(items.get('ranked-schroder-trees:lessons')).toBe('kept');
});

test('a tab that has not heard of Forget does not bring the ticks back', async () => {
  const items = new Map([[KEY, '{"version":1,"solved":["a"]}']]);
  const [one, other] = [await load(items), await load(items)];
  one.forgetSolved();
  other.markSolved('b');
  expect(items.get(KEY)).toBe('{"version":1,"solved":["b"]}');
});

test('ticks add up on the page where storage is full', async () => {
  const items = new Map([[KEY, '{"version":1,"solved":["a"]}']]);
  items.set = () => JSON.parse('');
  const page = await load(items);
  page.markSolved('b');
  page.markSolved('c');
  expect(ticksOf(page)).toEqual(['a', 'b', 'c']);
});

test.each([
  ['Version/18.0 Safari/605.1.15', 1],
  ['Gecko/20100101 Firefox/140.0', 0],
])('persistent storage is asked for only where that needs no prompt: %s', async (userAgent, times) => {
  const persist = vi.fn(async () => false);
  vi.stubGlobal('navigator', { userAgent, storage: { persist } });
  (await load(new Map())).markSolved('a');
  expect(persist).toHaveBeenCalledTimes(times);
});

test.each([undefined, '{', '7', '{"version":2,"solved":["x"]}', '{"version":1,"solved":[3]}', '{"version":1}'])(
  'storage that is blocked or damaged is harmless: %s',
  async (text) => {
    const page = await load(text ? new Map([[KEY, text]]) : undefined);
    page.markSolved('a');
    expect(ticksOf(page)).toEqual(['a']);
  },
);

test.each(['{"version":1,"done":["hist', '{"version":1,"done":{"length":3}}'])(
  'progress in the lessons starts afresh, holds and can be forgotten after damage: %s',
  async (text) => {
    const page = await load(new Map([['ranked-schroder-trees:lessons', text]]));
    const done = () => [...page.useProgress.getState().done];
    expect(done()).toEqual([]);
    page.finish('histories/Count the pasts');
    expect(done()).toEqual(['histories/Count the pasts']);
    page.forgetProgress();
    expect(done()).toEqual([]);
  },
);

test('unfinished answers and the last set outlast a reload, and damaged ones are left out', async () => {
  const items = new Map();
  const reload = async () => {
    await load(items);
    return import('../../../src/store/practising.ts');
  };
  const first = await reload();
  first.saveBegun('#/practice?seed=1', 'a', '1 2');
  first.saveBegun('#/practice?seed=2', 'b', '3');
  first.saveBegun('#/practice?seed=2&exercise=2', 'b', '');
  const key = 'ranked-schroder-trees:practising';
  expect(items.get(key)).toBe('{"version":1,"link":"#/practice?seed=2&exercise=2","begun":[["a","1 2"]]}');
  expect((await reload()).usePractising.getState().begun).toEqual(new Map([['a', '1 2']]));
  items.set(key, '{"version":1,"link":7,"begun":[["a"],["b","3"],null]}');
  expect((await reload()).usePractising.getState()).toEqual({ link: undefined, begun: new Map([['b', '3']]) });
});
