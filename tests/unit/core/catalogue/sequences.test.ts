import { expect, test } from 'vitest';
import { SEQUENCES } from '../../../../src/core/catalogue/sequences.ts';
import { allTrees, measuresOf, range, shapeOf } from '../../support/evolution.ts';

test.each(range(1, 7))('the four sequences count the trees that evolution grows with %i leaves', (n) => {
  const [strong, weak] = [allTrees('strong', n), allTrees('weak', n)];
  expect(Object.values(SEQUENCES).map((count) => Number(count(n)))).toEqual([
    new Set(weak.map(shapeOf)).size,
    strong.filter((tree) => measuresOf(tree).binaryNodes === n - 1).length,
    strong.length,
    weak.length,
  ]);
});

test('the shapes satisfy 2S² − (1 + z)S + z = 0 far beyond what a double holds', () => {
  const s = [0n, ...range(1, 100).map(SEQUENCES.shapes)];
  for (const n of range(2, 100)) {
    const square = range(1, n - 1).reduce((sum, k) => sum + s[k] * s[n - k], 0n);
    expect(s[n] + s[n - 1]).toBe(2n * square);
  }
});
