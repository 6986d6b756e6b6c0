import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCsv } from '../../../../src/formats/write/csv.ts';

/** Reads one row back, as RFC 4180 describes. */
const cellsOf = (row) =>
  [...row.matchAll(/(?:"((?:[^"]|"")*)"|([^",\r\n]*))(?:,|\r\n)/gy)].map(
    ([, quoted, plain]) => quoted?.replaceAll('""', '"') ?? plain,
  );

test('numbers keep their sign and every digit', () => {
  expect(
    toCsv([
      ['k', 'trees'],
      [-1.5, 10n ** 30n + 1n],
      [0, undefined],
    ]),
  ).toBe(`k,trees\r\n-1.5,1${'0'.repeat(29)}1\r\n0,\r\n`);
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '\t1', '\r1', '＝1'])('%j stays text in a spreadsheet', (text) => {
  expect(cellsOf(toCsv([[text]]))).toEqual([`'${text}`]);
});

test('any text is read back as it was written', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a",;\r\n\t =é') }).map((rest) => `x${rest}`);
  fc.assert(
    fc.property(fc.array(text, { minLength: 1 }), (row) => void expect(cellsOf(toCsv([row]))).toEqual(row)),
    { seed: 1 },
  );
});
