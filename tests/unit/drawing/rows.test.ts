import { lab } from 'd3-color';
import { expect, test } from 'vitest';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { levelColour, PALETTES } from '../../../src/drawing/palette.ts';
import { sceneOf } from '../../../src/drawing/scene.ts';
import { exportLook } from '../../../src/drawing/standalone.ts';
import { fromPermutation, sample, toPermutation } from '../../../src/index.ts';
import { range } from '../support/evolution.ts';

const STAGE = { width: 964, height: 440 };

/** The numbers on each line beside the tree, from the top. */
function rowsOf({ marks }) {
  const values = marks.filter(({ data }) => data?.row ?? data?.trace);
  const heights = [...new Set(values.map(({ y }) => y))].sort((a, b) => a - b);
  return heights.map((y) =>
    values
      .filter((mark) => mark.y === y)
      .sort((a, b) => a.x - b.x)
      .map(({ text }) => Number(text)),
  );
}

/** A value from 3 on starts a level if a smaller one stands on its right. */
function rowsByHand(values) {
  const startsLevel = (value) => value > 2 && values.slice(values.indexOf(value)).some((other) => other < value);
  const lasts = range(2, values.length).filter((value) => value === values.length || startsLevel(value + 1));
  return lasts.map((last) => values.filter((value) => value <= last));
}

test('up to 12 leaves, a laptop, a slide and an export show the permutation as each level left it', () => {
  for (const n of range(2, 12))
    for (const bias of [0.1, 1, Infinity]) {
      const tree = sample('strong', n, { seed: n, bias });
      const indexed = indexTree('strong', tree);
      for (const look of [STAGE, { width: 490, height: 290 }, exportLook(indexed, {})]) {
        const scene = sceneOf(indexed, look);
        expect(rowsOf(scene)).toEqual(rowsByHand([...toPermutation(tree)]));
        const levels = scene.marks.filter(({ data }) => data?.level).sort((a, b) => a.y - b.y);
        expect(scene.marks.find(({ data }) => data?.row).y).toBeCloseTo(levels.at(-1).y);
      }
    }
});

test.each([
  [40, STAGE],
  [12, { width: 372, height: 450 }],
  [8, { ...STAGE, directions: { right: 1 } }],
  [8, { ...STAGE, depth: 1 }],
])('with %i leaves under %j, the last row stands alone', (n, look) => {
  const tree = sample('strong', n, { seed: 1 });
  expect(rowsOf(sceneOf(indexTree('strong', tree), look))).toEqual([[...toPermutation(tree)]]);
});

test('pointing at a value numbers the leaves that the tree had before it, and marks the one that it split', () => {
  const values = [3, 6, 1, 5, 2, 7, 4, 9, 8, 10];
  const indexed = indexTree('strong', fromPermutation(values));
  for (const value of range(3, 10)) {
    const { marks } = sceneOf(indexed, { ...STAGE, pointed: { kind: 'value', index: value } });
    const discs = marks.filter(({ data }) => data?.earlier).sort((a, b) => a.x - b.x);
    expect(discs.map(({ data }) => data.earlier)).toEqual(range(1, value - 1));
    const place = values.filter((other) => other <= value).indexOf(value) + 1;
    const filled = discs.filter(({ fill }) => fill === PALETTES.light.ink).map(({ data }) => data.earlier);
    expect(filled).toEqual(place < value ? [place] : []);
  }
});

test.each(['light', 'dark'])('in the %s theme, no two of the first twelve levels are near in colour', (theme) => {
  const colours = range(1, 12).map((level) => lab(levelColour(PALETTES[theme], level)));
  const distances = colours.flatMap((one, i) =>
    colours.slice(i + 1).map(({ l, a, b }) => Math.hypot(l - one.l, a - one.a, b - one.b)),
  );
  expect(Math.min(...distances)).toBeGreaterThan(20);
});
