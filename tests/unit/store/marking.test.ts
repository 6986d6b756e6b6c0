import { createStore, keys, setMany } from 'idb-keyval';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { homeworkLink } from '../../../src/formats/links/practiceLink.ts';
import { openTab } from '../support/fakeTab.ts';
import { handInOf, WEEK } from '../support/handIns.ts';

vi.mock('../../../src/worker/main.ts?worker', () => import('../support/fakeWorker.ts'));

let tab, intake, marking;
const fileOf = (student) => new File([handInOf(student)], `${student}.txt`);
const pile = () => marking.pileOf(marking.useMarking.getState());
const files = async () => (await marking.loadMarking(), pile().entries.map(({ file }) => file));
const NEXT = { ...WEEK, title: 'Week 4' };
const nextWeek = () => ['x', 'y'].map((student) => new File([handInOf(student, { homework: NEXT })], student));
const SHEET = 'Identifier,Full name,Grade,Maximum Grade\nParticipant 1,a,,10.00\n';

const importMarking = async () => ({
  ...(await import('../../../src/store/marking/actions.ts')),
  ...(await import('../../../src/store/marking/database.ts')),
  ...(await import('../../../src/store/marking/state.ts')),
});

/** Loads the modules afresh, as a reload or another tab does. */
async function reload() {
  await tab.load();
  marking = await importMarking();
  await marking.loadMarking();
}

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  tab = await openTab('#/explore?n=5&seed=1');
  intake = await import('../../../src/store/intake.ts');
  marking = await importMarking();
});
afterEach(() => vi.useRealTimers());

test('files, pasted text and folders add up, until they are forgotten', async () => {
  await intake.openFiles([new File(['(a,b);'], 'stray.nwk'), fileOf('a')], expect.unreachable);
  expect(tab.entry.hash).toBe('#/marking');
  await intake.openAnything('Pasted', handInOf('b').replaceAll(' ', '&nbsp;'), expect.unreachable);
  await intake.openFiles([new File([Buffer.from(handInOf('c'), 'utf16le')], 'wide')], expect.unreachable);
  const inside = [[{ isFile: true, fullPath: '/class/d.txt', file: (give) => give(fileOf('d')) }], []];
  const folder = { isDirectory: true, createReader: () => ({ readEntries: (give) => give(inside.shift()) }) };
  await intake.openFiles([new File([], 'class')], expect.unreachable, [{ webkitGetAsEntry: () => folder }]);
  expect(await files()).toEqual(['stray.nwk', 'a.txt', 'Pasted', 'wide', 'class/d.txt']);
  await marking.forget();
  await reload();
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
  const stop = marking.markingTask.subscribe(({ progress }) => progress === 0 && (stop(), marking.cancelMarking()));
  await Promise.all([marking.markFiles([fileOf('b')]), marking.markFiles([fileOf('c')])]);
  expect(marking.useMarking.getState()).toMatchObject({
    refusal: expect.stringMatching(/Cancel/),
  });
  expect(await files()).toEqual(['a.txt']);
});

test('hand-ins, choices and the sheet outlast a reload, and a second drop adds nothing', async () => {
  const drop = () => marking.markFiles([fileOf('a'), new File(['?'], 'stray'), new File([SHEET], 'grades.csv')]);
  await drop();
  await marking.saveChoice(pile().key, 'column', 'Grade');
  const before = pile();
  await reload();
  await drop();
  expect(pile()).toEqual(before);
  expect(Object.keys(marking.useMarking.getState().additions)).toHaveLength(2);
  await marking.markFiles([fileOf('late')]);
  expect(await files()).toEqual(['a.txt', 'stray', 'late.txt']);
});

test('two tabs keep each other’s additions', async () => {
  const first = marking;
  await reload();
  await Promise.all([first.markFiles([fileOf('a'), fileOf('c')]), marking.markFiles([fileOf('b'), fileOf('c')])]);
  await reload();
  expect((await files()).sort()).toEqual(['a.txt', 'b.txt', 'c.txt']);
});

test('each homework has its own files and sheet, and is forgotten alone', async () => {
  await marking.markFiles([fileOf('a'), new File(['?'], 'stray'), new File([SHEET], 'grades.csv')]);
  await marking.markFiles(nextWeek());
  await reload();
  expect(pile()).toMatchObject({ homework: NEXT, entries: [{ file: 'x' }, { file: 'y' }], sheet: undefined });
  await marking.forget(pile().key);
  await reload();
  expect(pile()).toMatchObject({ found: [{ homework: WEEK }], sheet: { file: 'grades.csv' } });
  expect(await files()).toEqual(['a.txt', 'stray']);
});

test('a sheet that is dropped anywhere before its hand-ins goes with them', async () => {
  await intake.openFiles([new File([SHEET], 'first.csv')], expect.unreachable);
  await files();
  await reload();
  await marking.markFiles([fileOf('a')]);
  expect(pile().sheet.file).toBe('first.csv');
  await marking.markFiles([new File([SHEET.replace('1', '2')], 'second.csv')]);
  await marking.markFiles(nextWeek());
  expect(pile()).toMatchObject({ homework: NEXT, sheet: { file: 'second.csv' } });
});

test('a record of format 1 opens, and a newer one is left alone', async () => {
  const store = createStore('ranked-schroder-trees-marking', 'additions');
  const key = '#/practice?model=strong&task=rank&n=7&seed=5&count=3&homework=Week+3';
  const record = {
    version: 1,
    time: 1,
    homework: key,
    among: key,
    files: [{ file: 'a', text: handInOf('a') }],
    choices: {},
  };
  await setMany(
    [
      ['one', record],
      ['two', { ...record, version: 2 }],
    ],
    store,
  );
  await reload();
  expect(pile()).toMatchObject({ key, entries: [{ total: 3 }] });
  await marking.forget();
  expect(await keys(store)).toEqual(['two']);
});
