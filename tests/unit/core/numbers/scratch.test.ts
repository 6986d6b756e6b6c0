import { expect, test } from 'vitest';
import { fromPermutation, sample, toPermutation } from '../../../../src/index.ts';

// The two sizes take an odd and an even number of passes, which end in different working arrays.
test.each([60_000, 70_000])('results of size %i own their memory, though working arrays are shared', (n) => {
  const tree = sample('strong', n, { seed: 1 });
  const values = toPermutation(tree);
  const results = [tree.gaps, values, fromPermutation(values).gaps];
  const before = results.map((result) => result.join());
  fromPermutation(toPermutation(sample('strong', n, { seed: 2 })));
  expect(results.map((result, i) => result.join() === before[i])).toEqual([true, true, true]);
  expect(before[2] === before[0]).toBe(true);
  expect(results.map(({ buffer, byteLength }) => buffer.byteLength - byteLength)).toEqual([0, 0, 0]);
});
