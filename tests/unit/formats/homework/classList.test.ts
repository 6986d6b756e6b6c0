import { expect, test } from 'vitest';
import { readClassList } from '../../../../src/formats/homework/classList.ts';
import { refusal } from '../../support/refusal.ts';

test('a lone number is that many copies, and lines are students', () => {
  expect(readClassList(' 3\n')).toEqual(['1', '2', '3']);
  expect(readClassList('1041\r\n\r\n1042\tgroup B')).toEqual(['1041', '1042 group B']);
});

test.each([
  ['', 'a number of copies'],
  ['301', 'not 301'],
  ['s1\nS1 ', 'twice'],
])('the list %j is refused', (list, cause) => {
  expect(refusal(() => readClassList(list)).message).toContain(cause);
});
