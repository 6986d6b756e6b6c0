import fc from 'fast-check';
import { expect, test } from 'vitest';
import { handInName, readHandIn, writeHandIn } from '../../../../src/formats/homework/handIn.ts';
import { homeworkLink, readHomework } from '../../../../src/formats/links/practiceLink.ts';
import { readLink } from '../../../../src/formats/links/link.ts';
import { refusal } from '../../support/refusal.ts';

const more = [{ model: 'weak', task: 'rank', n: 6, count: 1 }];
const homework = {
  title: 'Week 3: trees & more?',
  set: { model: 'both', task: 'mixed', n: 7, count: 3, seed: 5, more },
};
const handIn = {
  homework,
  student: 'Zéro <b> "Q"',
  answers: ['4 1 2 5 3', '', '2 | 1 3', '<5> & "x" %20'],
  time: 1e12,
};
const text = writeHandIn(handIn);
const html = text
  .replaceAll('&', '&amp;')
  .replaceAll('<', '&lt;')
  .replaceAll('"', '&quot;')
  .replaceAll('é', '&eacute;');

test('a link gives back its homework, and a damaged one is refused', () => {
  const read = (link) => readHomework(readLink(link).params);
  expect(read(homeworkLink(homework, ' A+B ', 4))).toEqual({ homework, student: 'A+B', at: 4 });
  expect(read(`${homeworkLink(homework)}&exercise=99`)).toEqual({ homework, student: undefined, at: 1 });
  expect(read('#/practice?seed=1')).toBeUndefined();
  expect(refusal(() => read('#/practice?homework=A')).message).toMatch(/seed/);
  expect(refusal(() => read('#/practice?homework=A&seed=1&n=99')).message).toMatch(/leaves/);
});

test.each([
  ['as it is', text],
  ['with CRLF and a byte-order mark', `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['indented, among other words', `Dear all,\n${text.replace(/^/gm, '\t  ')}Thanks`],
  ['quoted in a mail', text.replace(/^/gm, '> ')],
  ['on one line', text.replaceAll('\n', ' ')],
  ['wrapped at every space', text.replaceAll(' ', '\n')],
  ['cut at 40 columns', text.replace(/.{40}/g, '$&\n')],
  ['with non-breaking spaces', text.replaceAll(' ', '\u00a0')],
  ['with curly quotes', text.replace(/"(.*)"/g, '“$1”')],
  ['in a spreadsheet’s cell', `"${text.replaceAll('"', '""')}"`],
  ['with its quotes doubled twice', text.replaceAll('"', '""""')],
  ['in a column of cells', text.replace(/.*[",].*/g, (line) => `"${line.replaceAll('"', '""')}"`)],
  ['after a tag that is never closed', `As a<b and <? or <!-- hold:\n${text}`],
  ['with named and numbered entities', html.replaceAll(':', '&colon;').replaceAll('4', '&#x34;')],
  ['with a comment inside a word', html.replaceAll('Answer', 'Ans<!-- x -->wer')],
  ['in Latin-1 by mistake', Buffer.from(text).toString('latin1')],
  ['as HTML', `<!DOCTYPE html><html><body><p dir="ltr">${html.replaceAll('\n', '<br />')}</p></body></html>`],
  ['as HTML paragraphs', html.replaceAll(' ', '&nbsp;').replace(/.+/g, '<p><span>$&</span></p>')],
])('a hand-in is read %s', (_, variant) => {
  expect(readHandIn(variant)).toEqual({ ...handIn, changed: false });
});

test('doubled quotes are read when the first answer is blank', () => {
  const own = { ...handIn, answers: ['', '1', '', ''] };
  expect(readHandIn(writeHandIn(own).replaceAll('"', '""'))).toEqual({ ...own, changed: false });
});

test('any title, id and answer come back', () => {
  const bits = [
    'Answer 1: "',
    '"',
    'Link: #',
    'End of hand-in',
    'Saved: 2001-',
    '<p',
    '<?',
    '>',
    '&lt;',
    '%',
    '22',
    'é',
    '木',
  ];
  const line = fc.array(fc.constantFrom(...bits), { minLength: 1, maxLength: 5 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(line, line, line, (title, student, answer) => {
      const own = { ...handIn, homework: { ...homework, title }, student, answers: [answer, '', '', answer] };
      expect(readHandIn(writeHandIn(own))).toEqual({ ...own, changed: false });
    }),
    { numRuns: 500 },
  );
});

test('a hand-in cut off anywhere is refused', () => {
  for (let end = 16; end < text.length - 1; end++) {
    expect(refusal(() => readHandIn(text.slice(0, end))).message).toMatch(/damaged/);
  }
});

test.each([
  [text.slice(30), /first line/],
  [text.replace(/Answer 2.*/, ''), /should have 4 answers/],
  [text.replace('format 1', 'format 2'), /format 2/],
  [text.replace('n=7', 'n=70'), /link is damaged/],
  [text.replace('2001-09', '2001-99'), /time/],
  [text.replace('"2 | 1 3"', '""2 | 1 3""'), /answer 3 is not between/],
  [text.replace('"2 | 1 3"', '"" 2 | 1 3'), /answer 3 is not between/],
  [text + text, /more than one/],
  ['(a,b);', /not a hand-in/],
])('fault %# is named', (variant, message) => {
  expect(refusal(() => readHandIn(variant)).message).toMatch(message);
});

test('an edited answer or name is noticed', () => {
  expect(readHandIn(text.replace('4 1 2 5 3', '4 1 2 3 5')).changed).toBe(true);
  expect(readHandIn(text.replace('Student: Z', 'Student: H')).changed).toBe(true);
});

test('the file is named after the homework and the student', () => {
  expect(handInName(homework, '../Zéro B')).toBe('Week-3-trees-more-Zéro-B.txt');
  expect(Buffer.byteLength(handInName({ title: '木'.repeat(80) }, '木'.repeat(80)))).toBeLessThan(256);
});
