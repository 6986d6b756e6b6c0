import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grouped } from '../../../../src/core/numbers/digits.ts';
import { forAll } from '../../support/arbitraries.ts';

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
