import { describe, expect, test } from 'vitest';
import {
  moveElement,
  moveNode,
  moveValue,
  nextLevel,
  splitLeaves,
  takeBack,
  widenNewest,
} from '../../../../src/core/indexed/edits.ts';
import { indexTree } from '../../../../src/core/indexed/indexedTree.ts';
import { nodeAt } from '../../../../src/core/indexed/relatives.ts';
import { InputError } from '../../../../src/core/inputError.ts';
import { packNames, unpackNames } from '../../../../src/core/tree/names.ts';
import { toPartition, toPermutation } from '../../../../src/index.ts';
import { allTrees, expand, gapWord, range, ranked, shapeOf, treeOfWord } from '../../support/evolution.ts';
import { refusal } from '../../support/refusal.ts';

const wordOf = ({ tree }) => [...tree.gaps];
const indexed = (model, word, names) => indexTree(model, treeOfWord(word), names && packNames(names));

describe.each(['strong', 'weak'])('in the %s model', (model) => {
  test('a split is a step of the evolution process, and taking it back undoes it', () => {
    for (const tree of allTrees(model, 5)) {
      for (const leaves of model === 'weak' ? [[0], [4, 1], [1, 2, 3]] : range(0, 4).map((leaf) => [leaf])) {
        const split = splitLeaves(indexTree(model, ranked(tree)), leaves);
        expect(wordOf(split)).toEqual(
          gapWord(
            expand(
              tree,
              range(0, 4).map((leaf) => (leaves.includes(leaf) ? 2 : 1)),
            ),
          ),
        );
        expect(wordOf(takeBack(indexTree(model, split.tree)))).toEqual(gapWord(tree));
      }
    }
  });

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

test('widening adds the next value at the end of the permutation', () => {
  for (const tree of allTrees('strong', 5)) {
    const wider = widenNewest(indexTree('strong', ranked(tree))).tree;
    expect([...toPermutation(wider)]).toEqual([...toPermutation(ranked(tree)), 6]);
    expect([...takeBack(indexTree('strong', wider)).tree.gaps]).toEqual(gapWord(tree));
  }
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
  const split = splitLeaves(indexed('weak', [1, 2], ['a', 'b', 'c']), [0, 1]);
  expect(unpackNames(split.names)).toEqual(['a', '', 'b', '', 'c']);
  expect(unpackNames(takeBack(indexTree('weak', split.tree, split.names)).names)).toEqual(['a', 'b', 'c']);
});

test.each([
  [() => splitLeaves(indexed('strong', [1]), [0, 1]), 'one leaf splits at a time'],
  [() => splitLeaves(indexed('weak', [1]), []), 'Pick a leaf'],
  [() => splitLeaves(indexed('weak', Array(199).fill(1)), [0]), '200 leaves'],
  [() => widenNewest(indexed('weak', [])), 'no node yet'],
  [() => widenNewest(indexed('weak', [2, 1, 2])), 'several nodes'],
  [() => widenNewest(indexed('strong', [2, 1]), 1), 'last level, 2'],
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
