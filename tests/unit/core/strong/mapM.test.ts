import { expect, test } from 'vitest';
import { MAX_LEAVES } from '../../../../src/core/inputError.ts';
import { drawsOf } from '../../../../src/core/strong/algorithm1.ts';
import { fromPermutation, toPermutation, TwoBeforeOneError } from '../../../../src/core/strong/mapM.ts';
import { measure } from '../../../../src/core/tree/tree.ts';
import { anyDraws, forAll } from '../../support/arbitraries.ts';
import {
  allDraws,
  bracketsOf,
  growByDraws,
  insertByDraws,
  nestedOf,
  range,
  ranked,
  treeOfWord,
} from '../../support/evolution.ts';
import { extremeTrees, sameValues } from '../../support/extremes.ts';
import { refusal } from '../../support/refusal.ts';

function checkBothWays(draws) {
  const tree = ranked(growByDraws(draws));
  const values = insertByDraws(draws);
  expect(fromPermutation(values)).toEqual(tree);
  expect([...toPermutation(tree)]).toEqual(values);
}

test('the example in the paper', () => {
  const tree = fromPermutation([4, 1, 2, 5, 3, 8, 6, 7]);
  expect(bracketsOf(nestedOf(tree.gaps))).toBe('((,)2,,(,,(,)4,)3)1');
  expect([...drawsOf(tree)]).toEqual([1, 2, 3, 1, 4, 6, 7, 6]);
  expect([...toPermutation(tree)]).toEqual([4, 1, 2, 5, 3, 8, 6, 7]);
});

test.each(range(1, 7))('every strong tree with %i leaves matches its permutation, both ways', (n) => {
  allDraws(n).forEach(checkBothWays);
});

test('so do larger trees', () => {
  forAll(anyDraws(), checkBothWays);
});

test('internal nodes and right-to-left minima add up to n + 1', () => {
  forAll(
    anyDraws()
      .filter((draws) => draws.length > 1)
      .map(insertByDraws),
    (values) => {
      const minima = values.filter((value, i) => value === Math.min(...values.slice(i)));
      expect(measure(fromPermutation(values)).internalNodes + minima.length).toBe(values.length + 1);
    },
  );
});

const n = 1_000_000;

test.each([
  ['leftComb', (i) => (i < n - 2 ? n - i : i - n + 3)],
  ['rightComb', (i) => (i === 0 ? 1 : i === n - 1 ? 2 : i + 2)],
  ['star', (i) => i + 1],
])('a %s of a million leaves goes both ways', (name, valueAt) => {
  const tree = extremeTrees(n)[name];
  const values = new Uint32Array(n).map((_, i) => valueAt(i));
  expect(sameValues(toPermutation(tree), values)).toBe(true);
  expect(sameValues(fromPermutation(values).gaps, tree.gaps)).toBe(true);
});

test('every permutation of 2 to 5 values with 2 before 1 is refused, with the offer of a swap', () => {
  for (const draws of range(2, 5).flatMap(allDraws)) {
    const error = refusal(() => fromPermutation(insertByDraws(draws.with(1, 1))));
    expect(error).toBeInstanceOf(TwoBeforeOneError);
    expect([...error.swapped]).toEqual(insertByDraws(draws));
  }
});

test.each([
  [undefined, 'list of numbers'],
  [[], 'empty'],
  [[2], 'A single value must be 1'],
  [[1, 2, 2], '2 appears more than once, and 3 is missing'],
  [[1, 2, 4], '3 is missing. 3 values run from 1 to 3, so 4 is too large'],
  [[1, 2 ** 32 + 2], '4294967298 is too large'],
  [[0, 1, 2], '0 is not'],
  [[1, 2.5], '2.5 is not'],
  [[1, NaN], 'NaN is not'],
  [{ length: MAX_LEAVES + 1 }, '10,000,001 is past it'],
])('%j is refused', (values, cause) => {
  expect(refusal(() => fromPermutation(values)).message).toContain(cause);
});

test('a tree that is not strong says why it has no permutation', () => {
  expect(refusal(() => toPermutation(treeOfWord([2, 3, 1, 1, 2, 3, 2]))).message).toMatch(/^Level 2 holds 2 nodes/);
});
