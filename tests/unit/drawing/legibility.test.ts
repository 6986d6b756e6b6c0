// Judges finished marks by their geometry alone, as a reader would.
import { describe, expect, test } from 'vitest';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { sample } from '../../../src/core/models/model.ts';
import { packNames } from '../../../src/core/tree/names.ts';
import { sceneOf } from '../../../src/drawing/scene.ts';
import { forARoom, treeInBox } from '../../../src/drawing/sheet.ts';
import { exportLook } from '../../../src/drawing/standalone.ts';
import { narrate } from '../../../src/text/narration.ts';
import { labelsOf, overlapsAmong } from '../support/drawnTree.ts';
import { range, treeOfWord } from '../support/evolution.ts';
import { extremeTrees } from '../support/extremes.ts';
import { everyIndexedTree, shownAt } from '../support/indexedTrees.ts';

/** The stage at 1280 × 720 and at 390 × 844, as Explore leaves it while it asks. */
const LAPTOP = { width: 964, height: 400 };
const PHONE = { width: 372, height: 400 };
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

function distanceToLine(point, line) {
  const pieces = line.slice(1).map((b, i) => {
    const a = line[i];
    const share = Math.max(
      0,
      Math.min(1, ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / distance(a, b) ** 2 || 0),
    );
    return distance(point, { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) });
  });
  return Math.min(...pieces);
}

function faultsOf(scene) {
  const { marks } = scene;
  const nodes = marks.filter(({ data }) => data?.level);
  const ends = marks.filter(({ data }) => data?.level || data?.leaf);
  const branches = marks
    .flatMap(({ lines = [] }) => lines)
    .filter(
      (line) =>
        nodes.some((node) => distance(node, line[0]) < 0.01) && ends.some((end) => distance(end, line.at(-1)) < 0.01),
    );
  const faults = overlapsAmong(labelsOf(scene));
  if (branches.length < nodes.length * 2) faults.push('branches are missing');
  for (const node of nodes) {
    const { level } = node.data;
    const label = marks.find(
      (mark) =>
        mark.text === String(level) &&
        mark.bold &&
        !mark.serif &&
        mark.size >= 10 &&
        distance(mark, node) < 42 &&
        (distance(mark, node) < 0.01 || mark.fill === node.fill),
    );
    if (!label) faults.push(`node ${level} has no level`);
    const foreign = branches.filter((line) => distance(line[0], node) > 0.01 && distance(line.at(-1), node) > 0.01);
    if (foreign.some((line) => distanceToLine(node, line) < node.radius + 0.5))
      faults.push(`a branch touches node ${level}`);
    if (ends.some((other) => other !== node && distance(node, other) < node.radius + other.radius - 1))
      faults.push(`node ${level} is covered`);
  }
  return faults;
}

const treesOf = (model, n) => [
  ...range(1, 25).map((seed) => sample(model, n, { seed })),
  sample(model, n, { seed: 1_000_000 }),
  ...Object.values(extremeTrees(n)),
];

describe.each(['strong', 'weak'])(
  'every node of a %s tree shows its level, clear of other lines and words',
  (model) => {
    test.each([
      [30, 'down', LAPTOP],
      [30, 'right', LAPTOP],
      [20, 'radial', LAPTOP],
      [14, 'down', PHONE],
      [14, 'right', PHONE],
      [14, 'radial', PHONE],
      [30, 'down', 'an export'],
      [30, 'right', 'an export'],
      [20, 'radial', 'an export'],
    ])('with %i leaves, time running %s, in %j', (n, direction, box) => {
      const faults = [];
      treesOf(model, n).forEach((tree, i) => {
        const indexed = indexTree(model, tree);
        for (const more of [{}, { slanted: 1 }, { depth: 1 }]) {
          const look = { ...more, directions: { [direction]: 1 }, lightStep: true };
          const sized = box.width
            ? { ...box, ...look, offer: { step: n + 1, open: 0, lit: 0 } }
            : exportLook(indexed, look);
          faults.push(
            ...faultsOf(sceneOf(indexed, sized)).map((fault) => `tree ${i} ${JSON.stringify(more)}: ${fault}`),
          );
        }
      });
      expect([faults.length, faults.slice(0, 8)]).toEqual([0, []]);
    });
  },
);

const numberedLeaves = ({ marks }) =>
  marks
    .filter(({ data }) => data?.leaf)
    .filter((leaf) => marks.some((mark) => mark.text && distance(mark, leaf) < 0.01))
    .map(({ data }) => data.leaf);

test.each(['strong', 'weak'])(
  'a %s tree’s leaves are numbered just when a sentence names them, or on request',
  (model) => {
    for (const { indexed } of everyIndexedTree(model, 5)) {
      const all = range(1, indexed.measures.leaves);
      expect(numberedLeaves(sceneOf(indexed, LAPTOP))).toEqual([]);
      expect(numberedLeaves(sceneOf(indexed, { ...LAPTOP, numbers: 1 }))).toEqual(all);
      expect(numberedLeaves(sceneOf(indexed, { ...LAPTOP, pointed: { kind: 'leaf', index: 0 } }))).toEqual([1]);
      for (const step of range(1, shownAt(indexed).step)) {
        const [, named = ''] = /lea(?:f|ves) (\d[\d\u2060– and]*)/.exec(narrate(shownAt(indexed, step)).sentence) ?? [];
        expect(numberedLeaves(sceneOf(indexed, { ...LAPTOP, step, lightStep: true }))).toEqual(
          (named.match(/\d+/g) ?? []).map(Number),
        );
      }
    }
  },
);

test('names that are numbers are quoted, and no sentence gives positions beside them', () => {
  const indexed = indexTree('weak', sample('weak', 4, { seed: 1 }), packNames(['3', '1', '4', '2']));
  expect(
    sceneOf(indexed, LAPTOP)
      .marks.filter(({ text }) => /“/.test(text))
      .map(({ text }) => text),
  ).toEqual(['“3”', '“1”', '“4”', '“2”']);
  expect(narrate(shownAt(indexed)).sentence).not.toMatch(/lea(f|ves) \d/);
});

test('on a phone, the first visit’s values stay tiles while places are open, with no words overlapping', () => {
  const indexed = indexTree('strong', sample('strong', 14, { seed: 300 }));
  for (const step of range(1, 13)) {
    const scene = sceneOf(indexed, { ...PHONE, step, lightStep: true, offer: { step: step + 1, open: 1, lit: 0 } });
    expect([scene.marks.filter(({ data }) => data?.row).length, overlapsAmong(labelsOf(scene))]).toEqual([
      step + 1,
      [],
    ]);
  }
});

test('by depth, children stand a row below their parent, which is midway between the outer two', () => {
  for (const { indexed } of everyIndexedTree('weak', 5)) {
    const { nodes, height } = sceneOf(indexed, { ...LAPTOP, depth: 1 }).layout;
    for (const { position, time, branches } of nodes) {
      expect(position).toBeCloseTo((branches[0].to.position + branches.at(-1).to.position) / 2);
      for (const { to } of branches) expect(to.time - time).toBeCloseTo(1 / height);
    }
  }
});

test('in a narrow frame, a small block has narrower tiles and keeps all of its elements', () => {
  const indexed = indexTree('weak', treeOfWord([2, 3, 1, 1, 2, 3, 2]));
  for (const width of range(200, 600)) {
    const scene = sceneOf(indexed, { width, height: 220 });
    const elements = scene.marks.filter(({ data }) => data?.column);
    expect(elements.map(({ text }) => Number(text))).toEqual([3, 4, 1, 5, 7, 2, 6]);
    expect(Math.min(...elements.map(({ size }) => size))).toBeGreaterThanOrEqual(11.5);
    expect(overlapsAmong(labelsOf(scene))).toEqual([]);
  }
});

test('on a slide, a small tree’s levels grow to 17 pixels while their badges hold them, and are otherwise left out', () => {
  const tree = treeInBox(treeOfWord([1, 2, 3]), { width: 88, height: 76 }, 'light');
  const levelsAt = (scale) => forARoom(tree, scale).marks.filter(({ text }) => text);
  for (const scale of [0.9, 1, 1.2, 2]) {
    expect(levelsAt(scale).map(({ text }) => text)).toEqual(['1', '2', '3']);
    for (const level of levelsAt(scale)) {
      const badge = tree.marks.find((mark) => mark.data?.level && distance(mark, level) < 0.01);
      expect(level.size * scale * 1.5).toBeGreaterThanOrEqual(17);
      expect(level.size).toBeLessThan(1.8 * badge.radius);
    }
  }
  expect(levelsAt(0.6)).toEqual([]);
});
