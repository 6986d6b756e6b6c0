import { randomBytes } from 'node:crypto';
import { TextReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { TASKS } from '../../../../src/exercises/set.ts';
import { commonMistakes, gradebookCsv, gradebookOf, homeworksIn } from '../../../../src/formats/homework/gradebook.ts';
import { readPile } from '../../../../src/formats/homework/pile.ts';
import { handInOf, WEEK } from '../../support/handIns.ts';

const pileOf = (files) => readPile(Object.entries(files).map(([name, data]) => ({ name, content: new Blob([data]) })));
const zipOf = (files, options = {}) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])), options));
const totals = (rows) => rows.map(({ student, total }) => [student, total]);
const plusOne = (answer) => String(Number(answer.replace(/\D/g, '')) + 1);
const fromOne = ([a, b, c]) => [plusOne(a), b, plusOne(c)];

test.each(TASKS)('right answers to %s get full marks, and none get none', async (task) => {
  const homework = { title: 'T', set: { model: 'both', task, n: 7, count: 6, seed: 1 } };
  const pile = await pileOf({ a: handInOf('a', { homework }), b: handInOf('b', { homework, edit: () => [] }) });
  expect(pile.map(({ total }) => total)).toEqual([6, 0]);
});

test('a course system’s zip is marked, and every file is accounted for', async () => {
  const html = handInOf('s10', { edit: ([a]) => [plusOne(a), 'many', ''] }).replaceAll('&', '&amp;');
  const zip = zipOf({
    'a/': '',
    'b_1_2_old.txt': handInOf(' S2', { time: 1e12 - 1, edit: () => [] }),
    'b_1_3_new.txt': handInOf('s2', { edit: fromOne }),
    'b/onlinetext.html': `<html><body>${html.replaceAll('\n', '<br>')}</body></html>`,
    'c/one.txt': handInOf('=1+1'),
    'c/two.txt': handInOf('=1+1'),
    'cut.txt': handInOf('s4').slice(0, -30),
    'empty.txt': '',
    'other.txt': handInOf('s5', { homework: { ...WEEK, title: 'Week 4' } }),
    'easy.txt': handInOf('s6', { homework: { ...WEEK, set: { ...WEEK.set, n: 6 } } }),
    'essay.pdf': '%PDF-1.4',
    'long.txt': 'x'.repeat(1_000_001),
    'inner.zip': 'PK',
    '__MACOSX/a/._new.txt': '\0\0',
  });
  const pile = await pileOf({ 'class.zip': zip, 'wide.txt': Buffer.from(`\ufeff${handInOf('Zéro')}`, 'utf16le') });
  const found = homeworksIn(pile);
  expect(found.map(({ files }) => files)).toEqual([6, 1, 1]);
  const book = gradebookOf(pile, found[0].homework);
  const { rows, remarks } = book;
  expect(totals(rows).join(' ')).toBe('=1+1,3 s2,1 s10,0 Zéro,3');
  expect(rows[2].marks.map(({ verdict }) => verdict)).toEqual(['wrong', 'unreadable', 'unanswered']);
  expect(Object.fromEntries(remarks.map(({ file, kind, reason }) => [file, `${kind}: ${reason}`]))).toEqual({
    'b_1_2_old.txt': expect.stringMatching(/^second: .*0 right. The latest counts: b_1_3_new.txt/),
    'c/two.txt': expect.stringMatching(/^second: An identical copy of c\/one.txt/),
    'cut.txt': expect.stringMatching(/^damaged.*cut off/),
    'empty.txt': expect.stringMatching(/^damaged.*empty/),
    'other.txt': expect.stringMatching(/^other.*Week 4/),
    'easy.txt': expect.stringMatching(/^other.*same title but other exercises/),
    'essay.pdf': expect.stringMatching(/^stray/),
    'long.txt': expect.stringMatching(/^stray.*1 MB/),
    'inner.zip': expect.stringMatching(/^stray.*zip inside/),
    '__MACOSX/a/._new.txt': expect.stringMatching(/^system/),
  });
  expect(commonMistakes(rows)).toEqual([{ name: 'Counted ranks from 1', students: 2, exercises: [1, 3] }]);
  const csv = gradebookCsv(WEEK, book);
  for (const { file, reason } of remarks)
    expect(csv.split('\r\n').find((line) => line.startsWith(`,,,,,,,${file},`))).toContain(reason);
  expect(csv).toContain('Answer 2 could not be read.');
  expect(csv.split('\r\n').slice(0, 3)).toEqual([
    '\ufeffStudent,Exercise 1,Exercise 2,Exercise 3,Total,Out of,Saved,File,Note,Account',
    "'=1+1,1,1,1,3,3,2001-09-09T01:46:40.000Z,c/one.txt,,",
    's2,0,1,0,1,3,2001-09-09T01:46:40.000Z,b_1_3_new.txt,,b (Canvas 1)',
  ]);
  expect(totals(gradebookOf(pile, found[1].homework).rows)).toEqual([['s5', 3]]);
});

test('a question or a mark that a file states is not trusted', async () => {
  const claimed = handInOf('a', { edit: fromOne }).replace(/Question 1: .*/, 'Question 1: Any number? Mark: 3/3');
  const { rows, remarks } = gradebookOf(await pileOf({ claimed, copied: handInOf('a').replace('=a\n', '=b\n') }), WEEK);
  expect(totals(rows).join(' ')).toBe('a,1 b,0');
  expect(remarks).toMatchObject([{ file: 'copied', kind: 'noted' }]);
});

test('two files of one name in a zip are both read', async () => {
  const zip = zipOf({ 'one.txt': handInOf('a'), 'two.txt': handInOf('b') });
  const pile = await pileOf({
    'a.zip': Buffer.from(zip.toString('latin1').replaceAll('two.txt', 'one.txt'), 'latin1'),
  });
  expect(totals(pile).join(' ')).toBe('a,3 b,3');
});

test('one damaged file in a long zip spoils no other', async () => {
  const zip = zipOf(Object.fromEntries(Array.from({ length: 520 }, (_, i) => [`s${i}.txt`, handInOf(`s${i}`)])));
  zip.fill(0xff, 36, 60);
  const [first, ...rest] = await pileOf({ 'a.zip': zip });
  expect(first).toMatchObject({ file: 's0.txt', kind: 'damaged' });
  expect(totals(rest)).toEqual(Array.from({ length: 519 }, (_, i) => [`s${i + 1}`, 3]));
});

test('a zip that is damaged or past a limit is named, and the other files are marked', async () => {
  const swollen = zipOf({ a: randomBytes(200_000).toString('hex') });
  swollen.writeUInt32LE(200_000_001, swollen.lastIndexOf('PK\x01\x02') + 24);
  const pile = await pileOf({
    'cut.zip': zipOf({ a: handInOf('a') }).subarray(0, 200),
    'swollen.zip': swollen,
    'many.zip': zipOf(Object.fromEntries(Array.from({ length: 20_001 }, (_, i) => [i, ''])), { level: 0 }),
    'empty.zip': zipOf({}),
    'a.txt': handInOf('a'),
  });
  expect(pile.map(({ reason, total }) => reason ?? total)).toEqual([
    ...[/cut off/, /200 MB.*unpacked/, /20,000 files/, /empty/].map((words) => expect.stringMatching(words)),
    3,
  ]);
});

test.each([true, false])('a password is named, though a folder or an open file comes first (%s)', async (zipCrypto) => {
  const locked = async (open) => {
    const zip = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
    await (open
      ? zip.add('open.txt', new TextReader(handInOf('a')))
      : zip.add('folder/', undefined, { directory: true }));
    await zip.add('folder/b.txt', new TextReader(handInOf('b')), { password: 'word', zipCrypto });
    return pileOf({ 'a.zip': await zip.close() });
  };
  const reason = expect.stringMatching(/password/);
  expect(await locked(false)).toMatchObject([{ file: 'a.zip', reason }]);
  expect(await locked(true)).toMatchObject([{ total: 3 }, { file: 'folder/b.txt', reason }]);
});

test.each([
  ['UTF-8 that is not flagged', 'Zo\xc3\xab'],
  ['the code page of DOS', 'Zo\x89'],
])('a name in %s is read', async (_, bytes) => {
  const blank = 'x'.repeat(bytes.length);
  const zip = zipOf({ [`${blank}.txt`]: handInOf('a') })
    .toString('latin1')
    .replaceAll(`${blank}.txt`, `${bytes}.txt`);
  expect(await pileOf({ 'a.zip': Buffer.from(zip, 'latin1') })).toMatchObject([{ file: 'Zoë.txt', total: 3 }]);
});
