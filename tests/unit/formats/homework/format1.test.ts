// Hand-ins of format 1 must be marked alike by every later release.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { copyOf } from '../../../../src/exercises/homework.ts';
import { rightAnswer, subjectOf } from '../../../../src/exercises/kind.ts';
import { readHandIn, writeHandIn } from '../../../../src/formats/homework/handIn.ts';
import { mark } from '../../../../src/formats/homework/pile.ts';

const text = readFileSync(new URL('format1.txt', import.meta.url), 'utf8').replaceAll('\r', '');
const handIn = readHandIn(text);

test('its text', () => {
  expect(handIn).toMatchObject({ student: 'Student Ü7', time: Date.UTC(2026, 2, 1, 12), changed: false });
  expect(writeHandIn(handIn)).toBe(text);
});

test('its copy', () => {
  const copy = copyOf(handIn.homework.set, handIn.student);
  expect(
    copy.map(({ kind, parameter, model, tree }) => `${parameter ?? kind.name} ${model} ${tree.gaps.join('')}`),
  ).toEqual([
    'read strong 32441',
    'build weak 31223',
    'step strong 21333',
    'histories weak 31121',
    'rank strong 3312',
    'internalNodes weak 1255434',
  ]);
});

test('a copy of the other kinds', () => {
  const more = ['design', 'error', 'count', 'claim'].map((task) => ({ model: 'both', task, n: 6, count: 2 }));
  const copy = copyOf({ model: 'weak', task: 'read', n: 6, count: 1, seed: 7, more }, 's123');
  expect(copy.map((exercise) => `${subjectOf(exercise)}: ${rightAnswer(exercise)}`)).toMatchInlineSnapshot(`
    [
      "1,3,2,1,2: 1 4 | 3 5 | 2",
      "strong,5,binaryNodes,0,0,internalNodes,2,2,rootLeaves,2,2: 4 1 2 3 5 6",
      "weak,5,internalNodes,5,5,levels,3,3,rootArity,2,2: 2 | 1 4 | 3 5",
      "4,4,2,1,3: 4",
      "3,2,3,2,1: 1",
      "strong,5,rootArity,4,Infinity: 1/12",
      "weak,5,levels,0,3: 181/541",
      "strong,5,binaryNodes,3,3,rootArity,3,Infinity,rootLeaves,0,0: 4 1 5 2 6 3",
      "weak,5,internalNodes,3,3,rootArity,4,4,rootLeaves,0,1: true",
    ]
  `);
});

test('its marks', () => {
  const marks = mark('', handIn).marks.map(({ verdict, mistake }) => mistake?.name ?? verdict);
  expect(marks).toEqual(['Took the order backwards', 'right', 'unanswered', 'right', 'Counted ranks from 1', 'right']);
});

test('the example in the manual', () => {
  const [, example] = /```text\s+(Homework hand-in[^`]*)/.exec(readFileSync('docs/formats.md', 'utf8'));
  expect(writeHandIn(readHandIn(example))).toBe(example.replaceAll('\r', ''));
});
