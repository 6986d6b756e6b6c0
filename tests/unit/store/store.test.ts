import { describe, expect, test, vi } from 'vitest';
import { breathe, openTab } from '../support/fakeTab.ts';
import * as worker from '../support/fakeWorker.ts';

vi.mock('../../../src/worker/main.ts?worker', () => ({ default: worker.default }));
vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });

const current = (tab) => tab.explore.getState().current;
const GOOD = '((A:1,B:1):2,(C:1.1,D:1.1):1.9);';
const DAMAGED = '((A:1,B:x):1,C:2);';

describe('an opened file', () => {
  test('keeps the chosen model while the tolerance moves', async () => {
    const tab = await openTab('');
    await tab.openFile('a.nwk', GOOD);
    await tab.reopen({ tolerance: 0.1 });
    expect(current(tab).model).toBe('weak');
    await tab.reopen({ tolerance: 0 });
    expect(current(tab).model).toBe('strong');
    await tab.switchModel('weak');
    await tab.reopen({ tolerance: 1e-6 });
    expect(current(tab).model).toBe('weak');
  });

  test('passes over damaged trees in both directions, and refuses one asked for by number', async () => {
    const tab = await openTab('');
    await tab.openFile('a.nwk', [DAMAGED, GOOD, DAMAGED, DAMAGED, '(A:1,B:1);'].join('\n'));
    expect(current(tab).file).toMatchObject({
      index: 1,
      notes: [expect.stringContaining('1 damaged tree was passed over. Tree 1 of 5')],
    });
    tab.moveInFile(1);
    expect(current(tab).file).toMatchObject({ index: 4, notes: [expect.stringContaining('2 damaged trees were')] });
    tab.moveInFile(-1);
    expect(await tab.reopen({ index: 2 })).toBe(false);
    expect(current(tab).file.index).toBe(1);
  });

  test('adds up moves made while it is still being read', async () => {
    const tab = await openTab('');
    tab.openFile('a.nwk', `${GOOD}\n`.repeat(3_000));
    await tab.settle();
    tab.moveInFile(1);
    tab.moveInFile(1);
    tab.reopen({ tolerance: 0.1 });
    await tab.settle();
    expect(current(tab).file).toMatchObject({ index: 2, tolerance: 0.1 });
  });
});

describe('a choice made while a tree is on its way', () => {
  test('outlasts the options of the link', async () => {
    const tab = await openTab('#/explore?n=30000&seed=1&shape=1');
    tab.setOptions({ shape: false });
    await tab.settle();
    expect(tab.entry.hash).toBe('#/explore?model=strong&n=30000&seed=1');
  });

  test('keeps the tree when the model is switched there and back', async () => {
    const tab = await openTab('#/explore?n=30000&seed=1');
    await tab.settle();
    tab.switchModel('weak');
    tab.switchModel('strong');
    await tab.settle();
    expect(tab.entry.hash).toBe('#/explore?model=strong&n=30000&seed=1');
  });

  test('is not undone by another history that comes late', async () => {
    const tab = await openTab('#/explore?n=30&seed=1');
    tab.showAnotherHistory();
    tab.follow('#/laws');
    await tab.settle();
    expect(tab.entry.hash).toBe('#/laws');
  });

  test('on another view keeps a dropped file from leading away', async () => {
    const tab = await openTab('#/laws');
    tab.openFile('a.nwk', `${GOOD}\n`.repeat(3_000));
    tab.record('#/laws?n=9', 'push');
    await tab.settle();
    expect(tab.entry.hash).toBe('#/laws?n=9');
  });

  test('on another view is not undone by a huge tree’s permutation, which follows its first picture', async () => {
    const tab = await openTab('#/explore?n=200001&seed=1');
    await tab.settle();
    expect(current(tab).indexed.permutation).toBeUndefined();
    vi.advanceTimersByTime(100);
    tab.follow('#/laws');
    await tab.settle();
    expect([current(tab).indexed.permutation.values.length, tab.entry.hash]).toEqual([200_001, '#/laws']);
  });

  test('counts every move to the next rank', async () => {
    const tab = await openTab('#/explore?model=weak&n=120&rank=5');
    await tab.settle();
    for (let i = 0; i < 3; i++) tab.showNeighbour(1n);
    await tab.settle();
    expect(current(tab).source.rank).toBe(8n);
  });
});

describe('the address', () => {
  test('is worked out without writing to the database', async () => {
    const tab = await openTab('#/explore?n=5&seed=1');
    const { treeParams } = await import('../../../src/store/treeLink.ts');
    await tab.show({ model: 'weak', source: { kind: 'given', tree: { gaps: new Uint32Array(5_000).fill(1) } } });
    expect(treeParams({ ...current(tab) }).kept).toBe(current(tab).kept);
    await breathe();
    expect(await tab.records()).toBe(1);
  });

  test.each([100, 10])('catches up with a held key where the browser allows %i changes', async (limit) => {
    const tab = await openTab('#/explore?n=5&seed=0');
    tab.limit = limit;
    for (let seed = 1; seed <= 300; seed++) {
      await tab.resample({ seed });
      vi.advanceTimersByTime(30);
    }
    expect(tab.changes.length).toBeLessThan(70);
    vi.advanceTimersByTime(20_000);
    expect(tab.entry.hash).toBe('#/explore?model=strong&n=5&seed=300');
  });
});

describe('the worker', () => {
  test('stops once it has been idle for a while, and starts again', async () => {
    const tab = await openTab('#/explore?n=30000&seed=1');
    await tab.settle();
    const running = () => [...worker.threads].filter(({ stopped }) => !stopped).length;
    expect(running()).toBe(1);
    vi.advanceTimersByTime(60_000);
    expect(running()).toBe(0);
    tab.resample({ seed: 2 });
    vi.advanceTimersByTime(60_000);
    await tab.settle();
    expect(current(tab).source.seed).toBe(2);
  });

  test.each([
    [new TypeError('x is undefined'), 'The app itself failed'],
    [new RangeError('Invalid time value'), 'The app itself failed'],
    [new RangeError('Array buffer allocation failed'), 'ran out of memory'],
    ['out of memory', 'ran out of memory'],
  ])('tells %s from bad input', async (thrown, words) => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const tab = await openTab('#/explore?n=30000&seed=1');
    await worker.endJobs((job) => job.fail(thrown));
    await breathe();
    expect(tab.useNotice.getState().notice.text).toContain(words);
  });
});

describe('a link that asks for more than its tree has', () => {
  test.each([
    ['clade=2,9', 'ends at leaf 9, but the tree has 5 leaves'],
    ['at=6', '6 leaves, but the tree has 5'],
  ])('says so for %s, and shows the tree', async (part, words) => {
    const tab = await openTab(`#/explore?perm=4,1,2,5,3&${part}`);
    expect([tab.useNotice.getState().notice.text, current(tab).indexed.measures.leaves]).toEqual([
      expect.stringContaining(words),
      5,
    ]);
  });
});

test('Undo outlasts Present and a visit to another view', async () => {
  const tab = await openTab('#/explore?perm=4,1,2,3&edit=1');
  const { startFromOneLeaf } = await import('../../../src/store/stage/hand.ts');
  const { travel } = await import('../../../src/store/stage/undo.ts');
  startFromOneLeaf(tab.explore);
  for (const presenting of [true, false]) tab.setOptions({ presenting });
  tab.follow('#/laws');
  tab.back();
  travel(tab.explore, 'past');
  await breathe();
  expect(tab.entry.hash).toBe('#/explore?perm=4,1,2,3&ask=1');
});
