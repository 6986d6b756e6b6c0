import { expect, test } from 'vitest';
import { readWhole } from '../../../src/text/wholeNumber.ts';
import { refusal } from '../support/refusal.ts';

test.each(['1000000', ' 1,000,000 ', '1 000 000', '1\u202f000\u202f000', '1e6', '1E+6', '0.1e7', '10^6', '10⁶'])(
  '“%s” is a million',
  (text) => {
    expect(readWhole(text, 'The size')).toBe(1_000_000n);
  },
);

test.each(['', '-3', '1.5', '1,5', '1.25e1', '12 34', 'ten', '2^6', '5²'])('“%s” is refused', (text) => {
  expect(refusal(() => readWhole(text, 'The size')).message).toMatch(/^The size must be a whole number/);
});
