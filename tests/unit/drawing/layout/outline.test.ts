import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indexTree } from '../../../../src/core/indexed/indexedTree.ts';
import { positionsOf } from '../../../../src/core/indexed/positions.ts';
import { sample } from '../../../../src/core/models/model.ts';
import { layOutOutline } from '../../../../src/drawing/layout/outline.ts';
import { lookOf } from '../../../../src/drawing/look.ts';
import { momentOf } from '../../../../src/drawing/moment.ts';
import { PALETTES } from '../../../../src/drawing/palette.ts';
import { sceneOf } from '../../../../src/drawing/scene.ts';
import { anyGapWord, forAll } from '../../support/arbitraries.ts';
import { nestedOf, treeOfWord } from '../../support/evolution.ts';
import { extremeTrees } from '../../support/extremes.ts';
import { everyIndexedTree, familyOf } from '../../support/indexedTrees.ts';

const BOX = { width: 1000, height: 600 };

const share = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);
const windowAt = (place, size) => ({ position: { start: place * (1 - size), size }, time: { start: 0, size: 1 } });

/** The two ends of each line that some marks draw. */
const linesOf = (marks) => marks.flatMap(({ lines = [] }) => lines).map((line) => ({ from: line[0], to: line.at(-1) }));

/** A leaf i stands at i + ½, and a node over its middle child or midway between the middle two. */
function positionOf({ children, firstLeaf }) {
  if (children.length === 0) return firstLeaf + 0.5;
  const middle = children.slice((children.length - 1) >> 1, (children.length >> 1) + 1).map(positionOf);
  return (middle[0] + middle.at(-1)) / 2;
}

test('the index, the outline and the layout of every node all put a node over its middle children', () => {
  for (const { indexed, tree } of everyIndexedTree('weak', 5)) {
    const nodes = familyOf(tree).filter(({ gaps }) => gaps);
    const expected = new Map(nodes.map((node) => [node.part.index, positionOf(node)]));
    const positions = positionsOf(indexed.tree);
    expect(new Map([...expected.keys()].map((gap) => [gap, gap + positions[gap]]))).toEqual(expected);
    const [outline, full] = [true, false].map((outline) => sceneOf(indexed, { ...BOX, outline }).layout.nodes);
    for (const laid of [outline, full])
      expect(new Map(laid.map((node) => [node.firstGap, Number(node.position.toFixed(9))]))).toEqual(expected);
    const timesOf = (laid) => new Map(laid.map((node) => [node.firstGap, node.time.toFixed(9)]));
    expect(timesOf(outline)).toEqual(timesOf(full));
  }
});

test('at any zoom, each node and leaf in sight is drawn under its true parent, with a line that leads there', () => {
  forAll(
    fc.tuple(anyGapWord(80), share, share),
    ([word, place, zoom]) => {
      const n = word.length + 1;
      const viewport = windowAt(place, Math.min(1, 2 / n) ** zoom);
      const indexed = indexTree('weak', treeOfWord(word));
      const { layout, projection, marks } = sceneOf(indexed, {
        ...BOX,
        viewport,
        outline: true,
        withAxis: false,
        withMatching: false,
      });
      const lines = linesOf(marks);
      const [from, to] = projection.positions;
      const inSight = (member) => positionOf(member) > from && positionOf(member) < to;
      const wrong = familyOf(nestedOf(word)).filter((member) => {
        const { parent, level } = member;
        if (!parent || !inSight(member)) return false;
        const laid = layout.nodes.find(({ firstGap }) => firstGap === parent.part.index);
        const branch = laid?.branches.find(({ to }) => to.position === positionOf(member) && to.level === level);
        if (!branch) return true;
        const [top, end] = [laid, branch.to].map((spot) => projection.point(spot));
        return !lines.some(({ from, to }) => Math.hypot(to.x - end.x, to.y - end.y, from.y - top.y) < 0.05);
      });
      expect(wrong.map(({ part }) => part)).toEqual([]);
    },
    200,
  );
});

test('at any grain, wedges are true clades that do not overlap, and each branch leads to a descendant', () => {
  let wedges = 0;
  forAll(fc.tuple(anyGapWord(200), fc.constantFrom(0.3, 1, 3)), ([word, grain]) => {
    const indexed = indexTree('weak', treeOfWord(word));
    const layout = layOutOutline(momentOf(indexed, lookOf(indexed, { ...BOX, outline: true })), grain);
    const nodes = new Map(
      familyOf(nestedOf(word))
        .filter(({ gaps }) => gaps)
        .map((node) => [node.part.index, node]),
    );
    let edge = 0;
    for (const { node, from, to } of layout.wedges.toSorted((a, b) => a.from - b.from)) {
      const { firstLeaf, lastLeaf, level } = nodes.get(node.firstGap);
      expect([from, to, node.level, from > edge]).toEqual([firstLeaf + 0.5, lastLeaf + 0.5, level, true]);
      edge = to;
      wedges++;
    }
    const strays = layout.nodes.filter(({ firstGap, time, branches }) => {
      const { firstLeaf, lastLeaf } = nodes.get(firstGap);
      return branches.some(({ to }) => to.position < firstLeaf || to.position > lastLeaf + 1 || to.time <= time);
    });
    expect(strays).toEqual([]);
  });
  expect(wedges).toBeGreaterThan(100);
});

const MILLION = 1e6;
const TREES = { ...extremeTrees(MILLION), uniform: sample('weak', MILLION, { seed: 1 }) };

test.each(Object.keys(TREES))('the picture of a million leaves (%s) is finite, and bounded by the pixels', (name) => {
  for (const model of ['strong', 'weak']) {
    const indexed = indexTree(model, TREES[name]);
    for (const size of [1, 0.3, 1e-2, 1e-3, 1e-4, 2e-5, 2e-6]) {
      for (const [place, look] of [
        [0, {}],
        [0.37, { step: 1000 }],
        [0.8, { step: MILLION / 2 }],
        [0.2, { step: MILLION / 2 }],
        [0.5, { shape: 1 }],
        [1, { log: 0 }],
      ]) {
        const { marks, targets, layout } = sceneOf(indexed, {
          ...BOX,
          ...look,
          viewport: windowAt(place, size),
          lightStep: true,
        });
        const corners = marks.flatMap(({ lines = [] }) => lines.flatMap((line) => line.slice(1))).length;
        expect(corners).toBeGreaterThan(0);
        expect(marks.length + targets.length + corners).toBeLessThan(6 * BOX.width);
        expect(layout.nodes.flatMap(({ branches }) => branches).length).toBeLessThan(3 * BOX.width);
        const points = marks.flatMap((mark) => mark.lines?.flat() ?? mark);
        expect(points.filter(({ x, y }) => !Number.isFinite(x + y))).toEqual([]);
      }
    }
  }
});

test('a large star that is still widening lights only its newest edge, and greys the edges to come', () => {
  const indexed = indexTree('strong', extremeTrees(10_000).star);
  const look = { step: 2500, future: 1, lightStep: true, withAxis: false, withMatching: false };
  const {
    marks,
    areas: { tree },
  } = sceneOf(indexed, { ...BOX, ...look });
  const ends = (some) => linesOf(some).map(({ to }) => (to.x - tree.left) / (tree.right - tree.left));
  const faint = ends(marks.filter(({ stroke }) => stroke === PALETTES.light.future));
  const [plain, lit] = marks
    .filter(({ lines, stroke }) => lines && stroke !== PALETTES.light.future)
    .map((mark) => ends([mark]));
  expect(lit).toEqual([expect.closeTo(0.25)]);
  expect([plain, faint].map((edges) => [Math.min(...edges), Math.max(...edges)])).toEqual([
    [expect.closeTo(0), expect.closeTo(0.25, 1.8)],
    [expect.closeTo(0.25, 1.8), expect.closeTo(1)],
  ]);
});

test('the axis names the last level though its end has glided to a hair short of it', () => {
  const indexed = indexTree('strong', sample('strong', 2000, { seed: 1 }));
  const { levels } = indexed.measures;
  const { targets } = sceneOf(indexed, { ...BOX, levels: [1, levels - 1e-9] });
  expect(Math.max(...targets.filter(({ part }) => part.kind === 'level').map(({ part }) => part.index))).toBe(levels);
});
