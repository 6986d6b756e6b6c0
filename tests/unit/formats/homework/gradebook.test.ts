import { expect, test } from 'vitest';
import {
  ACCEPTED,
  answerChoiceKey,
  COUNT_EACH,
  gradebookCsv,
  gradebookOf,
  homeworksIn,
} from '../../../../src/formats/homework/gradebook.ts';
import { entryOfText } from '../../../../src/formats/homework/pile.ts';
import { handInOf, WEEK } from '../../support/handIns.ts';

const entry = (file, student, options) => entryOfText(file, handInOf(student, options));
const marks = ({ rows }) => rows.map(({ total, waiting }) => (waiting ? '?' : total)).join(' ');
const BLANK = { time: 2e12, edit: () => [] };

test.each([
  'Student A_#_assignsubmission_file/a.txt',
  'week/Student A_#_assignsubmission_onlinetext_/onlinetext.html',
  'Participant_#_assignsubmission_file_a.txt',
  'astudent_#_90#_a.txt',
  'astudent_LATE_#_text.html',
])('two accounts that type one name are two students in %s', (path) => {
  const book = gradebookOf([entry(path.replaceAll('#', '1'), 'A'), entry(path.replaceAll('#', '2'), 'a', BLANK)], WEEK);
  expect(book.rows.map(({ account, total }) => `${account.id}: ${total}`).sort()).toEqual(['1: 3', '2: 0']);
  expect(book.conflicts).toEqual([]);
  expect(book.remarks.map(({ kind }) => kind)).toEqual(['noted', 'noted']);
});

test.each([
  ['one name', entry('a', 'A'), entry('b', 'A', { time: 2e12 }), /same name/],
  ['a later blank', entry('a_1_1_a', 'A'), entry('a_1_2_a', 'A', BLANK), /fewer right/],
  ['two names', entry('a_1_1_a', 'A'), entry('a_1_2_a', 'B', { time: 2e12 }), /different names/],
  ['a late file from no account', entry('a_1_1_a', 'A'), entry('late', 'A', BLANK), /same name/],
])('%s gives no mark until the lecturer chooses', (_, first, second, doubt) => {
  const book = gradebookOf([first, second], WEEK);
  expect(marks(book)).toBe('? ?');
  expect(gradebookCsv(WEEK, book).match(/^[AB],,,,,3,.*No mark until/gm)).toHaveLength(2);
  const [{ key, rows, doubt: reason }] = book.conflicts;
  expect(reason).toMatch(doubt);
  const chosen = gradebookOf([second, first], WEEK, { [key]: rows[1].key });
  expect(chosen).toMatchObject({
    rows: [{ file: first.file, total: 3, waiting: undefined }],
    remarks: [{ file: second.file, kind: 'second' }],
  });
  const third = entry(`${second.file}b`, 'A', { ...BLANK, time: 3e12 });
  expect(marks(gradebookOf([first, second, third], WEEK, { [key]: rows[1].key }))).toBe('? ? ?');
});

test('namesakes can each be counted', () => {
  const entries = [entry('a', 'A'), entry('b', 'A', BLANK)];
  const [{ key }] = gradebookOf(entries, WEEK).conflicts;
  expect(marks(gradebookOf(entries, WEEK, { [key]: COUNT_EACH }))).toBe('0 3');
});

test('an answer that was garbled on the way gives no confident mark', () => {
  expect(marks(gradebookOf([entryOfText('a', handInOf('A').replace('1: "', '1: "Ã¢'))], WEEK))).toBe('?');
});

test.each(['.', ').', ',', '>', '。'])('“%s” at the end of the link makes no other homework', (end) => {
  const entries = [entry('a', 'A', { homework: { ...WEEK, title: `Week 3${end}` } }), entry('b', 'B')];
  expect(homeworksIn(entries)).toMatchObject([{ homework: WEEK, files: 2 }]);
  expect(marks(gradebookOf(entries, WEEK))).toBe('3 3');
});

test('an answer that the lecturer accepts earns its mark, in every identical copy and no other hand-in', () => {
  const entries = [entry('b', 'A', BLANK), entry('c', 'B', BLANK)];
  const key = answerChoiceKey(entries[0], 1);
  const book = gradebookOf([entry('a', 'A', BLANK), ...entries], WEEK, { [key]: ACCEPTED });
  expect(marks(book)).toBe('1 0');
  expect(gradebookCsv(WEEK, book)).toMatch(/^A,,1,,1,3,.*You counted answer 2 as right/m);
  expect(marks(gradebookOf(entries, WEEK, { [key]: '' }))).toBe('0 0');
});
