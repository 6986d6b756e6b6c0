import { expect, test } from 'vitest';
import { indexTree } from '../../../../../src/core/indexed/indexedTree.ts';
import { timelineOf } from '../../../../../src/core/indexed/timeline.ts';
import { sample } from '../../../../../src/core/models/model.ts';
import { exportLook } from '../../../../../src/drawing/standalone.ts';
import { narrate } from '../../../../../src/text/narration.ts';
import { filmOf } from '../../../../../src/ui/dialogs/export/film.ts';

test.each([
  ['strong', 1, false],
  ['strong', 9, false],
  ['weak', 60, false],
  ['weak', 5_000, true],
])('the film of a %s tree with %i leaves tells each step that it shows', (model, n, skips) => {
  const indexed = indexTree(model, sample(model, n, { seed: 3 }));
  const timeline = timelineOf(indexed);
  const film = filmOf(indexed, exportLook(indexed, {}, 1_200), 1);
  const times = film.shots.map(({ time }) => time);
  expect(times).toEqual([...new Set(times)].sort((a, b) => a - b));
  expect([times[0], times.at(-1), film.skips]).toEqual([0, timeline.steps, skips]);
  for (const shot of film.shots) {
    const { heading, sentence } = narrate(indexed, timeline, shot.step);
    const { marks, height } = film.frameOf(shot);
    expect(marks.map(({ text }) => text).join(' ')).toContain(`${heading} ${sentence}`);
    expect(marks.at(-1).y).toBeLessThan(height - 12);
  }
});
