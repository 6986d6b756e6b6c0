import { expect, test } from 'vitest';
import { DIRECTIONS } from '../../../src/core/indexed/directions.ts';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { timelineOf } from '../../../src/core/indexed/shown.ts';
import { treeOf } from '../../../src/core/models/source.ts';
import { BACKDROP, sceneOf } from '../../../src/drawing/scene.ts';

/** The pixels that the branches of a tree that grows down pass through. */
function pixelsOf({ marks }) {
  const pixels = new Set();
  for (const line of marks.filter(({ role }) => role === 'branch').flatMap(({ lines }) => lines)) {
    line.slice(1).forEach((to, i) => {
      const from = line[i];
      const length = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y)) || 1;
      for (let k = 0; k <= length; k++) {
        const [x, y] = ['x', 'y'].map((axis) => Math.round(from[axis] + ((to[axis] - from[axis]) * k) / length));
        pixels.add(1000 * y + x);
      }
    });
  }
  return pixels;
}

/** The pixels of one picture that have none of the other's within 3 across and 1 down. */
function strays(pixels, others) {
  const near = (pixel) =>
    [-1000, 0, 1000].some((dy) => [0, 1, -1, 2, -2, 3, -3].some((dx) => others.has(pixel + dy + dx)));
  return [...pixels].filter((pixel) => !near(pixel));
}

test.each([
  ['strong', 120],
  ['strong', 550],
  ['weak', 300],
])('in low detail, a %s tree of %i leaves has its branches where the full picture has, in fewer lines', (model, n) => {
  const indexed = indexTree(model, treeOf({ kind: 'seed', model, n, seed: 1, bias: 1 }).tree);
  const step = Math.round(0.8 * timelineOf(indexed).steps);
  for (const time of [step, step - 0.4, step - 5.5]) {
    const [full, low] = [false, true].map((lowDetail) =>
      sceneOf(indexed, { width: 372, height: 450, step: Math.ceil(time), time, lightStep: true, lowDetail }),
    );
    expect(strays(pixelsOf(full), pixelsOf(low))).toEqual([]);
    expect(strays(pixelsOf(low), pixelsOf(full))).toEqual([]);
    expect(low.marks.length).toBeLessThan(full.marks.length / 2);
  }
});

test.each(['strong', 'weak'])('in low detail, a %s tree is the same with its backdrop as without', (model) => {
  for (const n of [9, 16, 24, 30, 120, 5000])
    for (const direction of DIRECTIONS)
      for (const seed of n > 30 ? [1] : [1, 2, 3, 4]) {
        const indexed = indexTree(model, treeOf({ kind: 'seed', model, n, seed, bias: 1 }).tree);
        const step = Math.min(60, timelineOf(indexed).steps);
        const moment = { step, time: step - 0.5, lightStep: true, directions: { [direction]: 1 } };
        const look = { width: 372, height: 450, plot: 1, lowDetail: true, ...moment };
        const { marks } = sceneOf(indexed, look);
        const tree = marks.filter(({ role }) => !BACKDROP.has(role));
        expect(sceneOf(indexed, look, false).marks).toEqual(tree);
        expect(tree.length).toBeLessThan(marks.length);
      }
});
