import { describe, expect, test } from 'vitest';
import { DIRECTIONS } from '../../../src/core/indexed/directions.ts';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { sample } from '../../../src/core/models/model.ts';
import { packNames } from '../../../src/core/tree/names.ts';
import { sceneOf } from '../../../src/drawing/scene.ts';
import { labelsOf, overlapsAmong } from '../support/drawnTree.ts';
import { range } from '../support/evolution.ts';
import { extremeTrees } from '../support/extremes.ts';

const DESK = { width: 1100, height: 640 };
const PHONE = { width: 372, height: 330 };

const boxesOf = ({ marks }) =>
  marks
    .filter(({ kind }) => kind === 'box')
    .map(({ x, y, width, height }) => ({
      text: 'a box',
      left: x - width / 2,
      right: x + width / 2,
      top: y - height / 2,
      bottom: y + height / 2,
    }));

const CASES = [1, 2, 3, 8, 14, 30, 60, 200, 601, 20_000].flatMap((n) =>
  ['strong', 'weak'].flatMap((model) =>
    Object.entries({
      ...extremeTrees(n),
      uniform: sample(model, n, { seed: n }),
      bushy: sample(model, n, { seed: n, bias: 0.05 }),
    }).map(([name, tree]) => ({ n, name: `${model} ${name} ${n}`, indexed: indexTree(model, tree) })),
  ),
);

describe.each(DIRECTIONS)('with time running %s', (direction) => {
  const directions = { [direction]: 1 };

  test('a point leads back to its spot', () => {
    const indexed = indexTree('weak', sample('weak', 12, { seed: 1 }));
    const viewport = { position: { start: 0.3, size: 0.4 }, time: { start: 0.2, size: 0.6 } };
    for (const look of [{}, { viewport }, { step: 2 }, { shape: 1 }]) {
      const { projection } = sceneOf(indexed, { ...DESK, ...look, directions });
      const within = ([from, to]) => [0.01, 0.3, 0.5, 0.99].map((share) => from + share * (to - from));
      for (const position of within(projection.positions)) {
        for (const time of within(projection.times)) {
          const back = projection.spot(projection.point({ position, time }));
          expect(back).toEqual({ position: expect.closeTo(position, 6), time: expect.closeTo(time, 6) });
        }
      }
    }
  });

  test('all stays in the box and no labels overlap', () => {
    const faults = [];
    for (const { n, name, indexed } of CASES) {
      for (const box of [DESK, PHONE]) {
        for (const look of [{}, { step: 1 }, { step: n >> 1 }, { step: n >> 1, future: 1 }, { log: 1 }]) {
          const scene = sceneOf(indexed, { ...box, ...look, directions, lightStep: true });
          const labels = labelsOf(scene);
          const outside = [...labels, ...boxesOf(scene)].filter(
            ({ left, right, top, bottom }) => !(left >= 0 && right <= box.width && top >= 0 && bottom <= box.height),
          );
          const found = [...overlapsAmong(labels), ...outside.map(({ text }) => `${text} is outside`)];
          if (found.length > 0) faults.push(`${name} ${box.width} ${JSON.stringify(look)}: ${found[0]}`);
        }
      }
    }
    expect(faults).toEqual([]);
  });

  test('names are never upside down, and end inside the box', () => {
    for (const n of [2, 7, 40]) {
      const names = range(1, n).map((i) => `Sp${i}_with_a_long_name`);
      const indexed = indexTree('weak', sample('weak', n, { seed: 1 }), packNames(names));
      for (const box of [DESK, PHONE]) {
        const shown = sceneOf(indexed, { ...box, directions }).marks.filter(({ text }) => text?.startsWith('Sp'));
        expect(shown.length).toBeGreaterThan(n / 4);
        for (const { x, y, text, size, anchor, angle = 0 } of shown) {
          expect(Math.abs(angle)).toBeLessThanOrEqual(90);
          const reach = text.length * size * 0.44 * ({ start: 1, end: -1 }[anchor] ?? 0.5);
          const [endX, endY] = [
            x + reach * Math.cos((angle * Math.PI) / 180),
            y + reach * Math.sin((angle * Math.PI) / 180),
          ];
          expect(Math.min(endX, endY, box.width - endX, box.height - endY)).toBeGreaterThan(0);
        }
      }
    }
  });
});
