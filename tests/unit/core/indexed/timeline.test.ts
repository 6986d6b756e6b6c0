import { expect, test } from 'vitest';
import { timelineOf } from '../../../../src/core/indexed/shown.ts';
import { gapWord, measuresOf, range, sizeOf } from '../../support/evolution.ts';
import { everyIndexedTree, stagesByDraw, stagesByLevel } from '../../support/indexedTrees.ts';

test.each([
  ['strong', false],
  ['strong', true],
  ['weak', false],
])('the steps of a %s tree (by node: %s) are those of its evolution', (model, byNode) => {
  for (const { indexed, tree, draws } of everyIndexedTree(model)) {
    const stages = draws && !byNode ? stagesByDraw(draws) : stagesByLevel(tree);
    const timeline = timelineOf(indexed, byNode);
    const word = gapWord(tree);
    expect(timeline.steps).toBe(stages.length - 1);
    stages.forEach((stage, step) => {
      expect([timeline.leavesAt(step), timeline.levelAt(step)]).toEqual([sizeOf(stage), measuresOf(stage).levels]);
      expect(word.filter((_, gap) => timeline.stepOfGap(gap) <= step)).toEqual(gapWord(stage));
    });
    for (const leaves of [...range(1, sizeOf(tree) + 1), Infinity]) {
      expect(timeline.stepAt(leaves)).toBe(stages.findLastIndex((stage) => sizeOf(stage) <= leaves));
    }
  }
});
