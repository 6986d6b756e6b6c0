import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { gradebookOf } from '../../../../src/formats/homework/gradebook.ts';
import { sheetGradesOf, lineChoiceKey } from '../../../../src/formats/homework/matching.ts';
import { readPile } from '../../../../src/formats/homework/pile.ts';
import { readSheet, sheetLayout, withCells } from '../../../../src/formats/homework/sheet.ts';
import { handInOf, WEEK } from '../../support/handIns.ts';
import { refusal } from '../../support/refusal.ts';

const TWO = { edit: ([a, b]) => [a, b] };
const MOODLE_ZIP = {
  'Student Ä_11_assignsubmission_file/a.txt': handInOf('x'),
  'Student B_12_assignsubmission_onlinetext/text.html': handInOf('x', TWO),
};
const CANVAS_ZIP = { 'astudent_11_501_a.txt': handInOf('x'), 'bstudent_LATE_12_text.html': handInOf('y', TWO) };

// In these sheets @ and # stand where the two marks go.
const MOODLE = `\ufeffIdentifier,"Full name","Email address",Status,Grade,"Maximum Grade","Last modified (grade)","Feedback comments"
"Participant 11","Student Ä",a@example.org,"Sent, ""late""",@,10.00,-,"=Two\r\nlines"
"Participant 12","Student B",b@example.org,Sent,#,10.00,-,
"Participant 13","Student C",c@example.org,None,,10.00,-,
`;
const GERMAN = `ID;Vollständiger Name;Status;Bewertung;Bestwertung;Zuletzt geändert (Bewertung)\r
Teilnehmer/in11;Student Ä;a, b, c;@;10,00;-\r
Teilnehmer/in12;Student B;d, e, f;#;10,00;-`;
const CANVAS = `Student,ID,SIS Login ID,Section,Week 2 (70),Week 3 (71),Current Score
,,,,Manual Posting,,
    Points Possible,,,,5.00,10.00,(read only)
"A, Student",11,s11,One,4.00,@,80.00
"B, Student",12,s12,One,,#,
"C, Student",13,s13,One,1.00,EX,20.00
`;
const put = (sheet, a = '', b = '') => sheet.replace(/@(?!ex)/, a).replace('#', b);

async function filled(files, sheetFile, choices = {}) {
  const zip = zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
  const entries = await readPile([
    { name: 'grades.csv', content: new Blob([sheetFile]) },
    { name: 'class.zip', content: new Blob([zip]) },
  ]);
  const [{ sheet }] = entries;
  const { column, grades, matches } = sheetGradesOf(sheet, WEEK.title, gradebookOf(entries, WEEK).rows, choices);
  return { text: column && withCells(sheet, column, grades), unmatched: matches.filter(({ line }) => !line) };
}

test.each([
  ['Moodle', MOODLE, MOODLE_ZIP, '10.00', '6.67'],
  ['Moodle under a title', `Grades\n\n${MOODLE.slice(1)}`, MOODLE_ZIP, '10.00', '6.67'],
  ['Moodle with a row of units', MOODLE.replace('\n', '\n-,-,-,-,-,points,-,-\n'), MOODLE_ZIP, '10.00', '6.67'],
  ['German Moodle', GERMAN, MOODLE_ZIP, '10,00', '6,67'],
  [
    'Moodle in a language that is not listed',
    GERMAN.replace('Bewertung;Bestwertung', 'Cijfer;Maximum'),
    MOODLE_ZIP,
    '10,00',
    '6,67',
  ],
  ['Moodle with quoted decimal commas', MOODLE.replaceAll('10.00', '"10,00"'), MOODLE_ZIP, '"10,00"', '"6,67"'],
  ['anonymous Moodle', MOODLE, { 'Participant_11_assignsubmission_file_a.txt': handInOf('x') }, '10.00', ''],
  ['Canvas', CANVAS, CANVAS_ZIP, '10.00', '6.67'],
  ['Canvas with semicolons', CANVAS.replace(/,(?! S)/g, ';').replaceAll('.', ','), CANVAS_ZIP, '10,00', '6,67'],
  [
    'Canvas with two name columns',
    CANVAS.replace('Student,', 'LastName,FirstName,')
      .replace(/"(.), Student"/g, '$1,Student')
      .replace(/,,,,/g, ',,,,,'),
    CANVAS_ZIP,
    '10.00',
    '6.67',
  ],
  ['Canvas, by what students typed', CANVAS, { a: handInOf('student a'), b: handInOf('S12', TWO) }, '10.00', '6.67'],
])('the sheet of %s gets its marks, and nothing else changes', async (_, sheet, zip, a, b) => {
  expect(await filled(zip, put(sheet))).toEqual({ text: put(sheet, a, b), unmatched: [] });
});

test('a quoted grade stays quoted, and another encoding becomes UTF-8 with a byte-order mark', async () => {
  const { text } = await filled(MOODLE_ZIP, Buffer.from(put(GERMAN, '""', '1'), 'latin1'));
  expect(text).toBe(`\ufeff${put(GERMAN, '"10,00"', '6,67')}`);
});

test('the column is asked for when no title fits', async () => {
  const sheet = CANVAS.replace('Week 3', 'Trees');
  expect((await filled(CANVAS_ZIP, put(sheet))).text).toBeUndefined();
  expect((await filled(CANVAS_ZIP, put(sheet), { column: 'Trees (71)' })).text).toBe(put(sheet, '10.00', '6.67'));
});

test('the grades of another assignment are not replaced unasked', async () => {
  const sheet = 'Student,ID,Week 2 (70)\nPoints Possible,,3\nA,11,';
  expect((await filled(CANVAS_ZIP, `${sheet}1`)).text).toBeUndefined();
  expect((await filled(CANVAS_ZIP, sheet)).text).toBe(`${sheet}3.00`);
});

test('a team, a stranger, rivals for one line and an open conflict get no grade', async () => {
  const files = {
    'Group 1_11_assignsubmission_file/a.txt': handInOf('team'),
    'Student B_12_assignsubmission_file/a.txt': handInOf('b', TWO),
    'late.txt': handInOf('b@example.org'),
    'Student C_13_assignsubmission_file/a.txt': handInOf('c'),
    'Student C_13_assignsubmission_file/b.txt': handInOf('c', { time: 2e12, edit: () => [] }),
    'Student D_14_assignsubmission_file/a.txt': handInOf('d'),
  };
  const { text, unmatched } = await filled(files, put(MOODLE));
  expect(text).toBe(put(MOODLE));
  expect(unmatched.map(({ row }) => row.student)).toEqual(['b', 'b@example.org', 'd', 'team']);
  const choices = { [lineChoiceKey(unmatched[0].row)]: '12', [lineChoiceKey(unmatched[3].row)]: '11' };
  expect((await filled(files, put(MOODLE), choices)).text).toBe(put(MOODLE, '10.00', '6.67'));
});

test.each([
  [put(MOODLE).replaceAll('10.00', 'Pass'), /in points/],
  [put(MOODLE).replaceAll('10.00', '"1,000"'), /one maximum/],
  [put(MOODLE).replace('None,', ''), /Participant 13.*7 cells, not 8/],
  [put(MOODLE).replace('Student C"', 'Student C'), /quotation mark/],
  [CANVAS.split('\n')[0], /no student/],
])('fault %# of a sheet is named', (text, message) => {
  expect(refusal(() => readSheet(text)).message).toMatch(message);
});

test.each([
  'name,tree,Note\ntree1,"(a,b);",x',
  'left,right,height,size\n0,1,1.00,2',
  'name,permutation,Note\np1,1 3 2,x',
  'leaf,rank,Grade\n1,2,3',
])('%j is no grade sheet', (text) => {
  expect(sheetLayout(text)).toBeUndefined();
});
