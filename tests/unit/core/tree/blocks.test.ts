import { expect, test } from 'vitest';
import { blockAt, blocksOf } from '../../../../src/core/tree/blocks.ts';
import { anyGapWord, forAll } from '../../support/arbitraries.ts';
import { nestedOf, partitionOf, range, treeOfWord } from '../../support/evolution.ts';

test('each block lists the gaps of its level from the left', () => {
  forAll(anyGapWord(), (word) => {
    const blocks = blocksOf(treeOfWord(word));
    const listed = range(1, blocks.end.length - 1).map((level) => Array.from(blockAt(blocks, level), (gap) => gap + 1));
    expect(listed).toEqual(partitionOf(nestedOf(word)));
  });
});
