import { expect, test } from 'vitest';
import { indexTree } from '../../../../../src/core/indexed/indexedTree.ts';
import { timelineOf } from '../../../../../src/core/indexed/shown.ts';
import { sample } from '../../../../../src/core/models/model.ts';
import { exportLook } from '../../../../../src/drawing/standalone.ts';
import { narrate } from '../../../../../src/text/narration.ts';
import { filmOf } from '../../../../../src/ui/dialogs/export/film.ts';
import { treeOfWord } from '../../../support/evolution.ts';
import { shownAt } from '../../../support/indexedTrees.ts';

test.each([
  ['strong', 1, false],
  ['strong', 9, false],
  ['weak', 60, false],
  ['weak', 5_000, true],
])('the film of a %s tree with %i leaves tells each step that it shows', (model, n, skips) => {
  const indexed = indexTree(model, sample(model, n, { seed: 3 }));
  const timeline = timelineOf(indexed);
  const film = filmOf(shownAt(indexed), exportLook(indexed, {}, 1_200), 1);
  const times = film.shots.map(({ look }) => look.time ?? look.step);
  expect(times).toEqual(times.toSorted((a, b) => a - b));
  expect(new Set(film.shots.map(({ look }) => JSON.stringify(look))).size).toBe(times.length);
  expect([times[0], times.at(-1), film.skips]).toEqual([0, timeline.steps, skips]);
  for (const shot of film.shots) {
    const { heading, sentence } = narrate(shownAt(indexed, shot.step, shot.beat));
    const { marks, height } = film.frameOf(shot);
    expect(marks.map(({ text }) => text).join(' ')).toContain(`${heading} ${sentence}`);
    expect(marks.at(-1).y).toBeLessThan(height - 12);
  }
});

test.each([
  ['strong', {}, 'grow 0, grow 1, offer 2, choose 2, grow 2'],
  ['weak', {}, 'grow 0, offer 1, choose 1, grow 1, offer 2, choose 2, grow 2'],
  ['weak', { shape: 1 }, 'grow 0, grow 1, grow 2'],
])('the film of a small %s tree %j plays the beats of each step in turn', (model, look, beats) => {
  const indexed = indexTree(model, treeOfWord([2, 1]));
  const { shots } = filmOf(shownAt(indexed), exportLook(indexed, look), 1);
  expect([...new Set(shots.map(({ beat, step }) => `${beat} ${step}`))].join(', ')).toBe(beats);
});
