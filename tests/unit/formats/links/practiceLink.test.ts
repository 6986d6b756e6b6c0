import { expect, test } from 'vitest';
import { readLink } from '../../../../src/formats/links/link.ts';
import { practiceLink, readPractice } from '../../../../src/formats/links/practiceLink.ts';

const read = (hash) => readPractice(readLink(hash).params, 99);

test('a link keeps the set and the exercise', () => {
  const set = { model: 'weak', task: 'step', n: 9, count: 12, seed: 0 } as const;
  expect(practiceLink(set, 3)).toBe('#/practice?model=weak&task=step&n=9&seed=0&count=12&exercise=3');
  expect(read(practiceLink(set, 3))).toEqual({ value: { ...set, at: 3 } });
});

test('a link keeps further groups, and may open one of their exercises', () => {
  const link = '#/practice?model=weak&task=step&n=9&seed=0&more=build.weak.8.2,count.strong.6.1&exercise=9';
  const { value } = read(link);
  expect(value.more).toEqual([
    { task: 'build', model: 'weak', n: 8, count: 2 },
    { task: 'count', model: 'strong', n: 6, count: 1 },
  ]);
  expect(practiceLink(value, value.at)).toBe(link);
});

test('what a link leaves out means the same in every release', () => {
  expect(read('#/practice')).toEqual({ value: { model: 'strong', task: 'mixed', n: 6, count: 6, seed: 99, at: 1 } });
});

test.each([
  ['n=400', '5 to 12 leaves, not 400'],
  ['n=six', '“six”'],
  ['count=0', '1 to 24 exercises'],
  ['more=build.weak.8', '“build.weak.8”'],
  ['more=build.weak.13.1', 'leaves, not 13'],
  ['more=build.weak.8.19', 'exercises, not 25'],
  ['task=guess', '“guess”'],
  ['seed=99999999999999999999', 'A seed is'],
  ['exercise=7', '1 to 6, not 7'],
])('%s is reported, and the rest of the link is kept', (damage, cause) => {
  const { value, refusal } = read(`#/practice?model=weak&${damage}`);
  expect(refusal).toContain(cause);
  expect(value).toEqual(read('#/practice?model=weak').value);
});
