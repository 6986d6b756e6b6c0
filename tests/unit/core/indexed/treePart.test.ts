import { expect, test } from 'vitest';
import { timelineOf } from '../../../../src/core/indexed/shown.ts';
import { gapsOfPart, gapsOfStep, relativeOf, rootOf } from '../../../../src/core/indexed/treePart.ts';
import { gapWord, range } from '../../support/evolution.ts';
import { everyIndexedTree, familyOf, stagesByDraw, stagesByLevel, shownAt } from '../../support/indexedTrees.ts';

const gapsIn = (word, set) =>
  range(0, word.length - 1).filter((gap) => word[gap] === set?.level && gap >= set.from && gap <= set.to);

test('every node and leaf has its true relatives and gaps', () => {
  for (const { indexed, tree } of everyIndexedTree('weak')) {
    const family = familyOf(tree);
    expect(rootOf(shownAt(indexed))).toEqual(family[0].part);
    for (const member of family) {
      const { part, parent, children, gaps = [] } = member;
      const sibling = (shift) => parent?.children[parent.children.indexOf(member) + shift];
      expect(
        ['parent', 'firstChild', 'previous', 'next'].map((relation) => relativeOf(shownAt(indexed), part, relation)),
      ).toEqual([parent, children[0], sibling(-1), sibling(1)].map((relative) => relative?.part));
      expect(gapsIn(gapWord(tree), gapsOfPart(indexed, part))).toEqual(gaps);
    }
  }
});

test.each([false, true])('the gaps of the steps so far make the tree so far (by node: %s)', (byNode) => {
  for (const { indexed, tree, draws } of everyIndexedTree('strong')) {
    const timeline = timelineOf(indexed, byNode);
    const word = gapWord(tree);
    const stages = byNode ? stagesByLevel(tree) : stagesByDraw(draws);
    const there = new Set();
    stages.forEach((stage, step) => {
      for (const gap of gapsIn(word, gapsOfStep(indexed, timeline, step))) there.add(gap);
      expect(word.filter((_, gap) => there.has(gap))).toEqual(gapWord(stage));
    });
  }
});
