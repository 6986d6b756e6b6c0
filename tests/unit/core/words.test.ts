import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grouped, magnitude, setText } from '../../../src/core/words.ts';
import { forAll } from '../support/arbitraries.ts';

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

test('digits are grouped as British English groups them', () => {
  forAll(
    fc.oneof(fc.integer({ min: -20_000, max: 2_000_000 }), fc.bigInt()),
    (value) => {
      expect(grouped(value)).toBe(value.toLocaleString('en-GB'));
    },
    300,
  );
});

test('decimals are left alone', () => {
  expect(grouped(1234.56789)).toBe('1,234.56789');
});

test('a number as long as the largest count is grouped', () => {
  expect(grouped(10n ** 210_000n)).toBe('1' + ',000'.repeat(70_000));
});
