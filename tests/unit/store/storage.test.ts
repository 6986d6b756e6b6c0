import { afterEach, describe, expect, test, vi } from 'vitest';
import { readHomework } from '../../../src/formats/links/practiceLink.ts';

const PREFIX = 'ranked-schroder-trees:';
const { homework } = readHomework(new URLSearchParams('homework=One&seed=1'));

afterEach(() => vi.unstubAllGlobals());

/** A browser whose tabs share a storage of `room` characters. */
function browser(records = {}) {
  const items = Object.fromEntries(Object.entries(records).map(([key, text]) => [PREFIX + key, text]));
  const size = () => Object.values(items).join('').length;
  const self = {
    room: Infinity,
    fill: () => (self.room = size()),
    text: (key) => items[PREFIX + key],
    texts: () => Object.values(items),
    async tab() {
      const events = new EventTarget();
      vi.stubGlobal('addEventListener', events.addEventListener.bind(events));
      vi.resetModules();
      const tab = {
        hear: () => events.dispatchEvent(new Event('storage')),
        asksBeforeLeaving: () => !events.dispatchEvent(new Event('beforeunload', { cancelable: true })),
        setAside: () => Object.values(tab.useSetAside.getState()),
        drafts: () => tab.useDrafts.getState().map(({ text }) => text),
      };
      for (const name of ['drafts', 'answers', 'practising', 'progress', 'setAside'])
        Object.assign(tab, await import(`../../../src/store/${name}.ts`));
      return tab;
    },
  };
  const methods = {
    getItem: (key) => items[key] ?? null,
    removeItem: (key) => delete items[key],
    setItem(key, text) {
      if (size() - (items[key]?.length ?? 0) + text.length > self.room) throw new Error('Full');
      items[key] = text;
    },
  };
  vi.stubGlobal('localStorage', Object.setPrototypeOf(items, methods));
  return self;
}

const SAVES = {
  drafts: (tab, text) => tab.saveDraft(text, text),
  homework: (tab, text) => tab.saveAnswer(homework, text, 0, text),
  practising: (tab, text) => tab.saveBegun('#/practice', text, text),
  lessons: (tab, text) => tab.finish(text),
  practice: (tab, text) => tab.markSolved(text),
};

const PARTLY_DAMAGED = {
  drafts: '{"version":1,"drafts":[{"id":"a","text":"sound","time":1},{"id":"b","text":"no time"}]}',
  homework: '{"version":1,"copies":[{"homework":"h","student":"sound","answers":["1"]},{"answers":[2]}]}',
  practising: '{"version":1,"link":7,"begun":[["sound","1"]]}',
  lessons: '{"version":1,"done":["sound",3]}',
  practice: '{"version":1,"solved":["sound"],"stars":5}',
};

describe.each(Object.entries(SAVES))('%s', (key, save) => {
  test.each(['{"version":1,"cut', '', 'null', '7', '{"version":2,"all":["x"]}', PARTLY_DAMAGED[key]])(
    'the record %j is listed, outlasts a save and a reload, and goes only when deleted',
    async (text) => {
      const storage = browser({ [key]: text });
      const listed = (tab) => tab.setAside().map(({ read, newer }) => [read(), newer]);
      const expected = [[text, text.includes('"version":2')]];
      const first = await storage.tab();
      expect(listed(first)).toEqual(expected);
      expect(storage.texts()).toEqual([text]);
      save(first, 'mine');
      expect(storage.text(key)).toContain('mine');
      expect(storage.text(key).includes('sound')).toBe(text.includes('sound'));
      expect(listed(first)).toEqual(expected);
      const second = await storage.tab();
      expect(listed(second)).toEqual(expected);
      await second.deleteSetAside(Object.keys(second.useSetAside.getState())[0]);
      first.hear();
      expect([listed(first), listed(second), storage.texts()]).toEqual([[], [], [storage.text(key)]]);
    },
  );

  test('with no room for its copy a record is not overwritten, and deleting it lets the waiting save through', async () => {
    const text = PARTLY_DAMAGED[key] + ' '.repeat(500);
    const storage = browser({ [key]: text });
    storage.fill();
    const tab = await storage.tab();
    save(tab, 'mine');
    expect(tab.asksBeforeLeaving()).toBe(true);
    expect(storage.texts()).toEqual([text]);
    await tab.deleteSetAside(PREFIX + key);
    expect(storage.text(key)).toMatch(/sound.*mine|mine.*sound/);
    expect([tab.setAside(), tab.asksBeforeLeaving()]).toEqual([[], false]);
  });

  test('what could not be stored outlasts another tab’s write, and leaving asks until it is stored', async () => {
    const storage = browser();
    const [one, other] = [await storage.tab(), await storage.tab()];
    storage.fill();
    save(one, 'mine');
    storage.room = Infinity;
    save(other, 'theirs');
    storage.fill();
    one.hear();
    expect([one.asksBeforeLeaving(), other.asksBeforeLeaving()]).toEqual([true, false]);
    storage.room = Infinity;
    expect(one.asksBeforeLeaving()).toBe(false);
    expect(storage.text(key)).toMatch(/theirs.*mine|mine.*theirs/);
    expect((await storage.tab()).setAside()).toEqual([]);
  });

  test('leaving asks where storage is blocked', async () => {
    const storage = browser();
    vi.stubGlobal('localStorage', undefined);
    const tab = await storage.tab();
    expect(tab.asksBeforeLeaving()).toBe(false);
    save(tab, 'mine');
    expect(tab.asksBeforeLeaving()).toBe(true);
  });
});

test('the order of a record’s fields is no damage', async () => {
  const tab = await browser({ drafts: '{"drafts":[{"time":1,"text":"A","id":"a"}], "version":1}' }).tab();
  expect([tab.drafts(), tab.setAside()]).toEqual([['A'], []]);
});

test('a copy of a draft is edited without touching the draft', async () => {
  const tab = await browser().tab();
  tab.newDraft('# One');
  tab.saveDraft(tab.newDraft('# One'), '# Two');
  expect(tab.drafts()).toEqual(['# Two', '# One']);
});

test('two tabs that write in one draft while one cannot store both keep their text', async () => {
  const storage = browser();
  const one = await storage.tab();
  one.saveDraft('a', 'First');
  const other = await storage.tab();
  storage.fill();
  one.saveDraft('a', 'First, and more');
  one.saveDraft('a', 'First, and much more');
  expect(one.drafts()).toEqual(['First, and much more']);
  other.saveDraft('a', 'Short');
  one.hear();
  expect(one.drafts()).toEqual(['First, and much more', 'Short']);
  storage.room = Infinity;
  one.saveDraft('a', 'Last');
  one.saveDraft('a', 'Very last');
  expect((await storage.tab()).drafts()).toEqual(['Very last', 'Short']);
});
