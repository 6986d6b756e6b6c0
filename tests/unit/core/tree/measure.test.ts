import { expect, test } from 'vitest';
import { measure } from '../../../../src/core/tree/tree.ts';
import { anyGapWord, forAll } from '../../support/arbitraries.ts';
import { allTrees, measuresOf, nestedOf, range, ranked, treeOfWord } from '../../support/evolution.ts';
import { extremeTrees } from '../../support/extremes.ts';

test.each(range(1, 7))('every tree with %i leaves measures as its nested form does', (n) => {
  for (const tree of allTrees('weak', n)) expect(measure(ranked(tree))).toEqual(measuresOf(tree));
});

test('so do larger trees', () => {
  forAll(anyGapWord(200), (word) => expect(measure(treeOfWord(word))).toEqual(measuresOf(nestedOf(word))));
});

test('combs and a star of a million leaves', () => {
  const n = 1_000_000;
  const { leftComb, rightComb, star } = extremeTrees(n);
  const comb = { leaves: n, levels: n - 1, internalNodes: n - 1, rootArity: 2, rootLeaves: 1, binaryNodes: n - 1 };
  expect(measure(leftComb)).toEqual(comb);
  expect(measure(rightComb)).toEqual(comb);
  expect(measure(star)).toEqual({
    leaves: n,
    levels: 1,
    internalNodes: 1,
    rootArity: n,
    rootLeaves: n,
    binaryNodes: 0,
  });
});
