import { expect, test } from 'vitest';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { sample } from '../../../src/core/models/model.ts';
import { partAt } from '../../../src/drawing/pointing.ts';
import { sceneOf } from '../../../src/drawing/scene.ts';
import { drawnTree, overlapsAmong } from '../support/drawnTree.ts';
import { insertByDraws, partitionOf, range, sizeOf } from '../support/evolution.ts';
import { extremeTrees } from '../support/extremes.ts';
import { everyIndexedTree, familyOf, stagesByDraw, stagesByLevel } from '../support/indexedTrees.ts';

const DESK = { width: 1100, height: 640 };
const PHONE = { width: 372, height: 330 };

const marked = ({ marks }, name) =>
  marks.filter(({ data }) => data?.[name]).map(({ x, y, data }) => ({ x, y, [name]: data[name] }));
const rowOf = (scene) =>
  marked(scene, 'row')
    .sort((a, b) => a.x - b.x)
    .map(({ row }) => row);
const treeIn = (scene) =>
  drawnTree({
    nodes: marked(scene, 'level'),
    leaves: marked(scene, 'leaf'),
    paths: scene.marks.filter(({ kind, square }) => kind === 'path' && !square).map(({ d }) => d),
  });

/** The ink of each label, taking a character as half an em wide and a digit as 0.7 em tall. */
const labelsOf = ({ marks }) =>
  marks
    .filter(({ kind }) => kind === 'text')
    .map(({ text, x, y, size, anchor }) => {
      const width = text.length * size * (/^[\d+]/.test(text) ? 0.5 : /^[{}]/.test(text) ? 0.3 : 0.44);
      const left = x - width * ({ start: 0, end: 1 }[anchor] ?? 0.5);
      return { text, left, right: left + width, top: y - size * 0.35, bottom: y + size * 0.35 };
    });

test.each([
  ['strong', false],
  ['strong', true],
  ['weak', false],
])('each step of each %s tree (by node: %s) draws that moment, beside its matching object', (model, byNode) => {
  for (const { indexed, tree, draws } of everyIndexedTree(model)) {
    (draws && !byNode ? stagesByDraw(draws) : stagesByLevel(tree)).forEach((stage, step) => {
      const scene = sceneOf(indexed, { ...DESK, step, byNode, lightStep: true });
      expect(treeIn(scene)).toEqual(stage);
      const gaps = partitionOf(tree).slice(0, step).flat().sort();
      expect(rowOf(scene)).toEqual(draws ? insertByDraws(draws.slice(0, sizeOf(stage))) : gaps);
      expect(marked(scene, 'level').filter(({ level, y }) => Math.abs(y - scene.levelY(level)) > 1e-6)).toEqual([]);
    });
  }
});

test('shape only keeps the tree, and pointing at a node finds it', () => {
  for (const { indexed, tree } of everyIndexedTree('weak')) {
    expect(treeIn(sceneOf(indexed, { ...DESK, shape: 1 }))).toEqual(tree);
    const scene = sceneOf(indexed, PHONE);
    const nodes = familyOf(tree).filter(({ gaps }) => gaps);
    const found = marked(scene, 'level').map(({ x, y }) => partAt(scene, x, y, 8));
    expect(found.map(({ index }) => index).sort()).toEqual(nodes.map(({ part }) => part.index).sort());
  }
});

test.each(['strong', 'weak'])('between the steps of a %s tree, every number is finite and nothing jumps', (model) => {
  for (const { indexed } of everyIndexedTree(model, 4)) {
    for (const look of [{}, { future: 1 }, { shape: 0.5, log: 0.5, future: 0.5 }, { shape: 1 }]) {
      let before = new Map();
      for (const time of range(0, 20 * indexed.measures.leaves).map((tick) => tick / 20)) {
        const scene = sceneOf(indexed, { ...DESK, ...look, time, step: Math.ceil(time), lightStep: true });
        const text = JSON.stringify(scene.marks, (_, value) => (typeof value === 'number' ? String(value) : value));
        expect(text).not.toMatch(/NaN|Infinity|undefined/);
        const now = new Map(
          scene.targets.filter(({ part }) => /leaf|node/.test(part.kind)).map((t) => [t.part.kind + t.part.index, t]),
        );
        const moves = [...now].map(([key, { x, y }]) =>
          Math.hypot(x - (before.get(key)?.x ?? x), y - (before.get(key)?.y ?? y)),
        );
        expect(Math.max(...moves)).toBeLessThan(25);
        before = now;
      }
    }
  }
});

test.each([1, 2, 3, 8, 14, 30, 60, 120, 300, 600, 601, 20_000])(
  'with %d leaves, all stays in the box and no labels overlap',
  (n) => {
    const faults = [];
    for (const model of ['strong', 'weak']) {
      const trees = {
        ...extremeTrees(n),
        uniform: sample(model, n, { seed: n }),
        bushy: sample(model, n, { seed: n, bias: 0.05 }),
      };
      for (const [name, tree] of Object.entries(trees)) {
        const indexed = indexTree(model, tree);
        for (const box of [DESK, PHONE]) {
          for (const look of [{}, { step: 1 }, { step: n >> 1 }, { step: n >> 1, future: 1 }, { log: 1 }]) {
            const scene = sceneOf(indexed, { ...box, ...look, lightStep: true });
            const labels = labelsOf(scene);
            const boxes = scene.marks
              .filter(({ kind }) => kind === 'box')
              .map(({ x, y, width, height }) => ({
                text: 'a box',
                left: x - width / 2,
                right: x + width / 2,
                top: y - height / 2,
                bottom: y + height / 2,
              }));
            const outside = [...labels, ...boxes].filter(
              ({ left, right, top, bottom }) => !(left >= 0 && right <= box.width && top >= 0 && bottom <= box.height),
            );
            const found = [...overlapsAmong(labels), ...outside.map(({ text }) => `${text} is outside`)];
            if (found.length > 0) faults.push(`${model} ${name} ${box.width} ${JSON.stringify(look)}: ${found[0]}`);
          }
        }
      }
    }
    expect(faults).toEqual([]);
  },
);
