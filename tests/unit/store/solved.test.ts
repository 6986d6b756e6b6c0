import { afterEach, expect, test, vi } from 'vitest';

const KEY = 'ranked-schroder-trees:practice';

/** The store as a freshly loaded page has it. */
function load(items?: Map<string, string>) {
  const blocked = () => {
    throw new Error('Blocked');
  };
  vi.stubGlobal('localStorage', {
    getItem: items?.get.bind(items) ?? blocked,
    setItem: items?.set.bind(items) ?? blocked,
  });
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

test.each([undefined, '{', '7', '{"version":2,"solved":["x"]}', '{"version":1,"solved":[3]}', '{"version":1}'])(
  'storage that is blocked or damaged is harmless: %s',
  async (text) => {
    const page = await load(text ? new Map([[KEY, text]]) : undefined);
    page.markSolved('a');
    expect(ticksOf(page)).toEqual(['a']);
  },
);
