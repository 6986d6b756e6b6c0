import { expect, test } from 'vitest';
import { readSteps, usualSteps } from '../../../../../src/ui/dialogs/export/steps.ts';
import { range } from '../../../support/evolution.ts';
import { refusal } from '../../../support/refusal.ts';

test.each([
  ['0', [0]],
  ['1, 3-5', [1, 3, 4, 5]],
  [' 7;2  4 ', [7, 2, 4]],
  ['1 – 2, 4 to 5, 19..20', [1, 2, 4, 5, 19, 20]],
  ['1-12', range(1, 12)],
])('“%s” is read as a list of steps', (text, steps) => {
  expect(readSteps(text, 20)).toEqual(steps);
});

test.each([
  ['', 'as in 1, 3-5'],
  ['two', 'not a step'],
  ['5-3', 'not a step'],
  ['-1', 'not a step'],
  ['1.5', 'not a step'],
  ['1000000001', 'from 0 to 1,000,000,000'],
  ['1-13', 'up to 12'],
  ['1-7, 9-15', 'up to 12'],
  ['0-1000000000', 'up to 12'],
])('“%s” is refused with the reason', (text, reason) => {
  expect(refusal(() => readSteps(text, 1e9)).message).toContain(reason);
});

test('the steps that are offered can be read, and hold the one on screen', () => {
  for (const last of range(0, 6)) {
    for (const step of range(Math.min(1, last), last)) expect(readSteps(usualSteps(step, last), last)).toContain(step);
  }
});
