import { expect, test } from 'vitest';
import { takeBack } from '../../../src/core/indexed/edits.ts';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { InputError } from '../../../src/core/inputError.ts';
import { checkHomework, checkStudent, copyOf, studentKey } from '../../../src/exercises/homework.ts';
import { mistakeIn } from '../../../src/exercises/kind.ts';
import { exercisesOf, TASKS } from '../../../src/exercises/set.ts';
import { isPossible } from '../../../src/exercises/shared/search.ts';
import { matchingText } from '../../../src/text/matchingText.ts';
import { refusal } from '../support/refusal.ts';

const set = { model: 'both', task: 'mixed', n: 7, count: 8, seed: 5 };
const words = (copy) => copy.map(({ tree }) => tree.gaps.join());

function brackets(gaps) {
  if (gaps.length === 0) return '.';
  const parts = [[]];
  for (const level of gaps) {
    if (level === Math.min(...gaps)) parts.push([]);
    else parts.at(-1).push(level);
  }
  return `(${parts.map(brackets).join('')})`;
}

function earlierStages({ model, tree }) {
  const stages = [];
  while (tree.gaps.length > 2) stages.push((tree = takeBack(indexTree(model, tree)).tree).gaps.join());
  return stages;
}

test.each([
  ['  Café Straße ', 'CAFE\u0301  STRASSE'],
  ['ｓ１２３', 'S123\u200e'],
  ['Κόσμος', 'ΚΌΣΜΟΣ'],
  ['İki', 'iki'],
])('%s and %s are one student', (a, b) => {
  expect(studentKey(a)).toBe(studentKey(b));
  expect(copyOf(set, a)).toEqual(copyOf(set, b));
});

test('students get different copies of the same kinds and sizes, and none gets a tree of Practice', () => {
  const practice = exercisesOf(set);
  const outline = (copy) => copy.map(({ kind, model, tree }) => [kind, model, tree.gaps.length]);
  const copies = Array.from({ length: 50 }, (_, i) => copyOf(set, `s${i}`));
  expect(new Set(copies.map((copy) => words(copy).join(' '))).size).toBe(50);
  for (const copy of copies) {
    expect(outline(copy)).toEqual(outline(practice));
    expect(words(copy).filter((word) => words(practice).includes(word))).toEqual([]);
  }
});

test.each(['mixed', 'read', 'step', 'histories', 'rank', 'parameter'])('no exercise of %s shows another', (task) => {
  let accepted = 0;
  for (const model of ['strong', 'weak', 'both']) {
    for (const count of [2, 6, 11]) {
      const more = [6, 7].map((n) => ({ model, task, n, count: 4 }));
      const crowded = { model, task, n: 5, count, seed: count, more };
      try {
        checkHomework({ title: 'T', set: crowded });
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        continue;
      }
      accepted++;
      for (let student = 0; student < 8; student++) {
        const copy = copyOf(crowded, `${student}`);
        expect(new Set(copy.map(({ tree }) => brackets([...tree.gaps]))).size).toBe(count + 8);
        expect(copy.flatMap(earlierStages).filter((stage) => words(copy).includes(stage))).toEqual([]);
      }
    }
  }
  expect(accepted).toBeGreaterThan(0);
});

test.each(['design', 'claim'])('no tree on the sheet is a right answer to %s', (task) => {
  const own = { model: 'weak', task, n: 6, count: 3, seed: 1, more: [{ model: 'weak', task: 'read', n: 6, count: 6 }] };
  for (let student = 0; student < 40; student++) {
    const copy = copyOf(own, `${student}`);
    for (const { tree } of copy.slice(3)) {
      for (const search of copy.slice(0, 3)) expect(mistakeIn(search, matchingText('weak', tree))).toBeDefined();
    }
  }
});

test.each(TASKS)('the usual set of %s can be set as homework', (task) => {
  for (const model of ['strong', 'weak', 'both']) {
    for (let seed = 0; seed < 5; seed++) expect(copyOf({ model, task, n: 6, count: 6, seed }, 'a')).toHaveLength(6);
  }
});

test('a crowded set, a bad title and a bad id are refused', () => {
  expect(refusal(() => checkHomework({ title: 'T', set: { ...set, n: 5, count: 24 } })).message).toMatch(/more leaves/);
  expect(refusal(() => checkHomework({ title: ' ', set })).message).toMatch(/title.*empty/);
  expect(refusal(() => checkStudent('x'.repeat(81))).message).toMatch(/at most 80/);
  expect(refusal(() => checkStudent('a\tb')).message).toMatch(/one line/);
});

test('one design or claim in three has no tree, however many trees the other exercises show', () => {
  const group = (task, count) => ({ model: 'strong', task, n: 6, count });
  const set = { ...group('design', 1), seed: 536688, more: [group('claim', 1), group('mixed', 8)] };
  const searches = Array.from({ length: 300 }, (_, i) => copyOf(set, `s${i}`).slice(0, 2)).flat();
  expect(searches.filter((search) => !isPossible(search)).length / searches.length).toBeCloseTo(1 / 3, 1);
});
