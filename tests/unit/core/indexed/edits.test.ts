import { describe, expect, test } from 'vitest';
import { moveElement, moveNode, moveValue, nextLevel, takeBack, takeStep } from '../../../../src/core/indexed/edits.ts';
import { indexTree } from '../../../../src/core/indexed/indexedTree.ts';
import { nodeAt } from '../../../../src/core/indexed/relatives.ts';
import { InputError } from '../../../../src/core/inputError.ts';
import { packNames, unpackNames } from '../../../../src/core/tree/names.ts';
import { toPartition, toPermutation } from '../../../../src/index.ts';
import {
  allDraws,
  allTrees,
  expand,
  gapWord,
  growByDraws,
  insertByDraws,
  range,
  ranked,
  shapeOf,
  treeOfWord,
} from '../../support/evolution.ts';
import { refusal } from '../../support/refusal.ts';

const wordOf = ({ tree }) => [...tree.gaps];
const indexed = (model, word, names) => indexTree(model, treeOfWord(word), names && packNames(names));

test('a weak step is a step of the evolution process, and taking it back undoes it', () => {
  for (const tree of allTrees('weak', 5)) {
    for (const parts of [
      [2, 1, 1, 1, 1],
      [1, 2, 1, 1, 4],
      [1, 3, 2, 2, 1],
    ]) {
      const grown = takeStep(indexTree('weak', ranked(tree)), parts);
      expect(wordOf(grown)).toEqual(gapWord(expand(tree, parts)));
      expect(wordOf(takeBack(indexTree('weak', grown.tree)))).toEqual(gapWord(tree));
    }
  }
});

test('a strong step is one draw, which puts the next value in that place, and taking it back undoes it', () => {
  for (const draws of range(2, 6).flatMap(allDraws)) {
    const before = growByDraws(draws.slice(0, -1));
    const grown = takeStep(indexTree('strong', ranked(before)), draws.slice(-1));
    expect(wordOf(grown)).toEqual(gapWord(growByDraws(draws)));
    expect([...toPermutation(grown.tree)]).toEqual(insertByDraws(draws));
    expect(wordOf(takeBack(indexTree('strong', grown.tree)))).toEqual(gapWord(before));
  }
});

describe.each(['strong', 'weak'])('in the %s model', (model) => {
  test('moving nodes one place at a time reaches every history of the shape, and nothing else', () => {
    const trees = allTrees(model, 6);
    for (const [shape, start] of new Map(trees.map((tree) => [shapeOf(tree), tree]))) {
      const reached = new Map([[gapWord(start).join(), gapWord(start)]]);
      for (const word of reached.values()) {
        const current = indexed(model, word);
        for (const [gap, direction] of word.flatMap((_, gap) => [
          [gap, -1],
          [gap, 1],
        ])) {
          const { firstGap, lastGap } = nodeAt(current.minima, gap);
          try {
            const moved = wordOf(moveNode(current, gap, nextLevel(current, firstGap, lastGap, direction)));
            expect(moved).not.toEqual(word);
            reached.set(moved.join(), moved);
          } catch (error) {
            if (!(error instanceof InputError)) throw error;
          }
        }
      }
      const histories = trees.filter((tree) => shapeOf(tree) === shape).map((tree) => gapWord(tree).join());
      expect([...reached.keys()].sort()).toEqual(histories.sort());
    }
  });
});

test('values and elements go where they are put', () => {
  expect([...toPermutation(moveValue(indexed('strong', [2, 1, 1, 3]), 4, 3).tree)]).toEqual([1, 2, 5, 4, 3]);
  const weak = indexed('weak', [2, 1, 1, 3]);
  expect(toPartition(moveElement(weak, 0, 3).tree)).toEqual([
    [2, 3],
    [1, 4],
  ]);
  expect(toPartition(moveElement(weak, 2, 0.5).tree)).toEqual([[3], [2], [1], [4]]);
});

test('names stay with their leaves', () => {
  const split = takeStep(indexed('weak', [1, 2], ['a', 'b', 'c']), [2, 2, 1]);
  expect(unpackNames(split.names)).toEqual(['a', '', 'b', '', 'c']);
  expect(unpackNames(takeBack(indexTree('weak', split.tree, split.names)).names)).toEqual(['a', 'b', 'c']);
});

test.each([
  [() => takeStep(indexed('strong', [1]), [1, 2]), 'one number from 1 to 3'],
  [() => takeStep(indexed('strong', [1]), [0]), 'one number from 1 to 3'],
  [() => takeStep(indexed('strong', [1]), [4]), 'one number from 1 to 3'],
  [() => takeStep(indexed('strong', []), [1]), 'only place 2'],
  [() => takeStep(indexed('strong', Array(199).fill(1)), [1]), '200 leaves'],
  [() => takeStep(indexed('weak', [1]), [1, 1]), 'must split'],
  [() => takeStep(indexed('weak', [1]), [2]), 'The tree has 2'],
  [() => takeStep(indexed('weak', [1]), [0, 3]), '1 or more'],
  [() => takeStep(indexed('weak', [1]), [1, 200]), '200 leaves'],
  [() => takeStep(indexed('weak', [1]), [1, 1e300]), '200 leaves'],
  [() => takeBack(indexed('weak', [])), 'single leaf'],
  [() => moveNode(indexed('weak', [1, 2, 3]), 0, 2), 'root'],
  [() => moveNode(indexed('weak', [1, 2, 3]), 1, 3), 'child on level 3'],
  [() => moveNode(indexed('weak', [1, 2, 3]), 2, 2), 'parent is on level 2'],
  [() => moveNode(indexed('strong', [2, 1, 3]), 0, 3), 'share a level'],
  [() => moveValue(indexed('strong', [1, 1]), 2, 0), '1 must stay before 2'],
  [() => moveElement(indexed('weak', [1, 2]), 1, 3), 'last block'],
])('a forbidden move says why: %#', (move, reason) => {
  expect(refusal(move).message).toContain(reason);
});
