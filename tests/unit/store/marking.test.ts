import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { homeworkLink } from '../../../src/formats/links/homeworkLink.ts';
import { openTab } from '../support/fakeTab.ts';
import { handInOf, WEEK } from '../support/handIns.ts';

vi.mock('../../../src/worker/main.ts?worker', () => import('../support/fakeWorker.ts'));

let tab, intake, marking;
const fileOf = (student) => new File([handInOf(student)], `${student}.txt`);
const files = async () => (await marking.markFiles([]), marking.useMarking.getState().entries.map(({ file }) => file));

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  tab = await openTab('#/explore?n=5&seed=1');
  intake = await import('../../../src/store/intake.ts');
  marking = await import('../../../src/store/marking.ts');
});
afterEach(() => vi.useRealTimers());

test('files, pasted text and folders add up, until a fresh start', async () => {
  await intake.openFiles([new File(['(a,b);'], 'stray.nwk'), fileOf('a')], expect.unreachable);
  expect(tab.entry.hash).toBe('#/marking');
  await intake.openAnything('Pasted', handInOf('b').replaceAll(' ', '&nbsp;'), expect.unreachable);
  await intake.openFiles([new File([Buffer.from(handInOf('c'), 'utf16le')], 'wide')], expect.unreachable);
  const inside = [[{ isFile: true, fullPath: '/class/d.txt', file: (give) => give(fileOf('d')) }], []];
  const folder = { isDirectory: true, createReader: () => ({ readEntries: (give) => give(inside.shift()) }) };
  await intake.openFiles([new File([], 'class')], expect.unreachable, [{ webkitGetAsEntry: () => folder }]);
  expect(await files()).toEqual(['stray.nwk', 'a.txt', 'Pasted', 'wide', 'class/d.txt']);
  marking.startAfresh();
  expect(await files()).toEqual([]);
});

test('of several trees, the first opens', async () => {
  await intake.openFiles([new File(['(a,b);'], 'one.nwk'), new File(['(a,b,c);'], 'two.nwk')], expect.unreachable);
  expect(tab.useNotice.getState().notice.text).toMatch(/This is one.nwk/);
  expect(tab.entry.hash).toMatch(/explore/);
});

test('the homework on screen is the one to mark', async () => {
  const homework = { ...WEEK, title: 'Week 4' };
  tab.follow(homeworkLink(homework));
  await marking.markFiles([fileOf('a')]);
  expect(marking.useMarking.getState().chosen).toEqual(homework);
});

test('Cancel drops what is under way, and keeps what was marked', async () => {
  await marking.markFiles([fileOf('a')]);
  const stop = marking.useMarking.subscribe(({ progress }) => progress === 0 && (stop(), marking.cancelMarking()));
  await Promise.all([marking.markFiles([fileOf('b')]), marking.markFiles([fileOf('c')])]);
  expect(marking.useMarking.getState()).toMatchObject({
    progress: undefined,
    refusal: expect.stringMatching(/Cancel/),
  });
  expect(await files()).toEqual(['a.txt']);
});
