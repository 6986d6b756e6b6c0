import { expect, test } from 'vitest';
import { MAX_LEAVES } from '../../../../src/core/inputError.ts';
import { fromPartition, normalisedBlock, runsOf, toPartition } from '../../../../src/core/weak/mapMPrime.ts';
import { anyGapWord, forAll } from '../../support/arbitraries.ts';
import {
  allTrees,
  bracketsOf,
  expand,
  LEAF,
  nestedOf,
  partitionOf,
  range,
  ranked,
  sizeOf,
  upToLevel,
} from '../../support/evolution.ts';
import { extremeTrees, sameValues } from '../../support/extremes.ts';
import { refusal } from '../../support/refusal.ts';

function checkBothWays(tree) {
  const blocks = partitionOf(tree);
  expect(toPartition(ranked(tree))).toEqual(blocks);
  expect(fromPartition(blocks)).toEqual(ranked(tree));
  expect(fromPartition(blocks.map((block) => block.toReversed()))).toEqual(ranked(tree));
}

/** Grows the tree again from its runs alone: a run of r numbers from p makes a node of r + 1 leaves from leaf p. */
function checkRuns(tree) {
  let grown = LEAF;
  for (const level of range(1, partitionOf(tree).length)) {
    const parts = Array(sizeOf(grown)).fill(1);
    let added = 0;
    for (const run of runsOf(normalisedBlock(ranked(tree), level))) {
      parts[run[0] - 1 - added] = run.length + 1;
      added += run.length;
    }
    grown = expand(grown, parts);
    expect(bracketsOf(grown)).toBe(bracketsOf(upToLevel(tree, level)));
  }
}

test('the example in the paper', () => {
  const blocks = [
    [3, 4],
    [1, 5, 7],
    [2, 6],
  ];
  const tree = fromPartition(blocks);
  expect(bracketsOf(nestedOf(tree.gaps))).toBe('((,(,)3)2,,(,(,)3,)2)1');
  expect(toPartition(tree)).toEqual(blocks);
  expect(runsOf(normalisedBlock(tree, 2))).toEqual([[1], [4, 5]]);
});

test.each(range(1, 7))('every weak tree with %i leaves matches its ordered partition, both ways', (n) => {
  allTrees('weak', n).forEach(checkBothWays);
});

test.each(range(2, 7))('the runs of the normalised blocks grow every weak tree with %i leaves', (n) => {
  allTrees('weak', n).forEach(checkRuns);
});

test('both hold for larger trees', () => {
  forAll(anyGapWord(40).map(nestedOf), (tree) => {
    checkBothWays(tree);
    checkRuns(tree);
  });
});

test.each([
  ['leftComb', 999_999, 999_999],
  ['rightComb', 999_999, 1],
  ['star', 1, 1],
])('a %s of a million leaves goes both ways', (name, levels, firstElement) => {
  const tree = extremeTrees(1_000_000)[name];
  const blocks = toPartition(tree);
  expect([blocks.length, blocks[0][0]]).toEqual([levels, firstElement]);
  expect(sameValues(fromPartition(blocks).gaps, tree.gaps)).toBe(true);
});

test.each([
  [undefined, 'list of lists'],
  [[1, 2], 'Block 1 is not a list'],
  [[[1], []], 'Block 2 is empty'],
  [[[1, 2], [2]], '2 appears more than once, and 3 is missing'],
  [[[1, 1]], '1 appears more than once, and 2 is missing'],
  [[[1], [3]], '2 is missing. 2 elements run from 1 to 2, so 3 is too large'],
  [[[1], [2 ** 32 + 2]], '4294967298 is too large'],
  [[[0, 1]], '0 is not'],
  [[[1, -2]], '-2 is not'],
  [[[1, 1.5]], '1.5 is not'],
  [[[1, null]], 'null is not'],
])('%j is refused', (blocks, cause) => {
  expect(refusal(() => fromPartition(blocks)).message).toContain(cause);
});

test('a partition past the limit is refused', () => {
  expect(refusal(() => fromPartition([Array(MAX_LEAVES)])).message).toContain('10,000,001 is past it');
});
