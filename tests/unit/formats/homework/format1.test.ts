// Hand-ins of format 1 must be marked alike by every later release.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { copyOf } from '../../../../src/core/exercises/homework.ts';
import { readHandIn, writeHandIn } from '../../../../src/formats/homework/handIn.ts';
import { mark } from '../../../../src/formats/homework/mark.ts';

const text = readFileSync(new URL('format1.txt', import.meta.url), 'utf8').replaceAll('\r', '');
const handIn = readHandIn(text);

test('its text', () => {
  expect(handIn).toMatchObject({ student: 'Student Ü7', time: Date.UTC(2026, 2, 1, 12), changed: false });
  expect(writeHandIn(handIn)).toBe(text);
});

test('its copy', () => {
  const copy = copyOf(handIn.homework.set, handIn.student);
  expect(copy.map(({ kind, model, tree }) => `${kind} ${model} ${tree.gaps.join('')}`)).toEqual([
    'toPermutation strong 32441',
    'fromPartition weak 31223',
    'nextStep strong 21333',
    'histories weak 31121',
    'rank strong 3312',
    'internalNodes weak 1255434',
  ]);
});

test('its marks', () => {
  const marks = mark('', handIn).marks.map(({ verdict, mistake }) => mistake?.kind ?? verdict);
  expect(marks).toEqual(['reversed', 'right', 'unanswered', 'right', 'rankFromOne', 'right']);
});

test('the example in the manual', () => {
  const [, example] = /```text\s+(Homework hand-in[^`]*)/.exec(readFileSync('docs/formats.md', 'utf8'));
  expect(writeHandIn(readHandIn(example))).toBe(example.replaceAll('\r', ''));
});
