// Links are printed in handouts, so these trees must never change. If a test here fails, mend the sampler.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { sample } from '../../../../src/core/models/model.ts';

const word = (model, n, seed, bias) => sample(model, n, { seed, bias }).gaps.join(' ');

test.each([
  ['strong', 0, 1, '11 1 7 5 3 2 10 6 8 13 4 9 12'],
  ['strong', 7, 1, '11 4 9 7 7 1 1 10 2 8 5 6 3'],
  ['strong', 2 ** 53 - 1, 1, '3 5 1 4 4 2 2 8 6 7 7 1 1'],
  ['strong', 7, 0.2, '1 2 2 5 5 5 5 5 3 6 4 3 3'],
  ['strong', 7, 3, '7 4 1 2 8 11 9 2 6 12 3 10 5'],
  ['strong', 7, 20, '12 8 5 1 4 2 3 9 7 11 10 13 6'],
  ['strong', 7, 1e12, '12 8 5 1 4 2 3 9 7 11 10 13 6'],
  ['strong', 7, Infinity, '12 8 5 1 4 2 3 9 7 11 10 13 6'],
  ['weak', 0, 1, '1 4 1 6 7 5 3 3 8 4 2 4 5'],
  ['weak', 7, 1, '3 9 6 10 5 4 8 3 3 2 1 3 7'],
  ['weak', 2 ** 53 - 1, 1, '8 3 1 6 5 9 7 10 2 8 9 6 4'],
  ['weak', 7, 0.2, '4 6 2 3 2 1 4 5 4 3 4 3 1'],
  ['weak', 7, 3, '3 10 7 11 6 5 9 4 3 2 1 3 8'],
  ['weak', 7, 20, '5 1 2 11 9 8 4 6 13 3 10 12 7'],
  ['weak', 7, 1e12, '1 11 3 7 13 5 12 9 8 4 10 6 2'],
  ['weak', 7, Infinity, '2 13 12 4 9 3 1 7 6 8 5 11 10'],
])('the %s tree of seed %d and bias %d stays the same', (model, seed, bias, gaps) => {
  expect(word(model, 14, seed, bias)).toBe(gaps);
});

test.each([
  ['strong', 1, '14bc6fdeb7293235'],
  ['strong', 0.2, '373ab750e556bc38'],
  ['strong', 20, '1dd39dd80eda781a'],
  ['weak', 1, '5df6ee732234f8e7'],
  ['weak', 0.2, '4e368f8edc2aa3a1'],
  ['weak', 20, '6c94d8cbb5f2a1eb'],
])('a %s tree of 100,000 leaves and bias %d stays the same', (model, bias, digest) => {
  expect(
    createHash('sha256')
      .update(word(model, 100_000, 7, bias))
      .digest('hex')
      .slice(0, 16),
  ).toBe(digest);
});
