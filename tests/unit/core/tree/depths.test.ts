import { expect, test } from 'vitest';
import { depthsOf } from '../../../../src/core/tree/depths.ts';
import { anyGapWord, forAll } from '../../support/arbitraries.ts';
import { nestedOf, treeOfWord } from '../../support/evolution.ts';
import { extremeTrees, sameValues } from '../../support/extremes.ts';
import { familyOf } from '../../support/indexedTrees.ts';

test('each gap has the depth of its node', () => {
  forAll(anyGapWord(), (word) => {
    const family = familyOf(nestedOf(word));
    const depths = word.map((_, gap) => family.find(({ gaps }) => gaps?.includes(gap)).depth);
    expect([...depthsOf(treeOfWord(word))]).toEqual(depths);
  });
});

test('in a comb or a star of a million leaves, depth is level', () => {
  for (const tree of Object.values(extremeTrees(1e6))) expect(sameValues(depthsOf(tree), tree.gaps)).toBe(true);
});
