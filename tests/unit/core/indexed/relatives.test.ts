import { expect, test } from 'vitest';
import { minimaOf } from '../../../../src/core/indexed/minima.ts';
import { childHolding, nodeAt, nodeOver, parentOf } from '../../../../src/core/indexed/relatives.ts';
import { anyGapWord, forAll } from '../../support/arbitraries.ts';
import { nestedOf } from '../../support/evolution.ts';
import { familyOf } from '../../support/indexedTrees.ts';

const asNode = ({ level, firstLeaf, lastLeaf, gaps }) => ({
  level,
  firstLeaf,
  lastLeaf,
  firstGap: gaps[0],
  lastGap: gaps.at(-1),
});

test('nodes, parents and children are those of the nested tree', () => {
  forAll(anyGapWord(50), (word) => {
    const minima = minimaOf(Uint32Array.from(word));
    for (const member of familyOf(nestedOf(word))) {
      const { firstLeaf, lastLeaf, parent, gaps = [] } = member;
      expect(parentOf(minima, member)).toEqual(parent && asNode(parent));
      for (const gap of gaps) expect(nodeAt(minima, gap)).toEqual(asNode(member));
      if (gaps.length > 0) expect(nodeOver(minima, member)).toEqual(asNode(member));
      for (const leaf of parent ? [firstLeaf, lastLeaf] : []) {
        expect(childHolding(minima, asNode(parent), leaf)).toEqual({ firstLeaf, lastLeaf });
      }
    }
  });
});
