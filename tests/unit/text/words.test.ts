import { expect, test } from 'vitest';
import { magnitude, setText } from '../../../src/text/words.ts';

test.each([1, 9.994, 9.996, 1000, 123456, 999_999, 2.5e40])(
  'the magnitude of %d is its rounding to three figures',
  (number) => {
    const [figures, power] = number.toExponential(2).split('e');
    expect(magnitude(Math.log10(number))).toEqual({ figures, power: Number(power) });
  },
);

test('a long set keeps its ends', () => {
  expect(setText([0, 1, 2, 3, 4, 5, 6, 7, 20], 1)).toBe('{1, 2, 3, …, 21}');
});
