import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indexTree } from '../../../../src/core/indexed/indexedTree.ts';
import { sample } from '../../../../src/core/models/model.ts';
import { layOutOutline } from '../../../../src/drawing/layout/outline.ts';
import { levelsInSight } from '../../../../src/drawing/layout/timeAxis.ts';
import { lookOf } from '../../../../src/drawing/look.ts';
import { sceneOf } from '../../../../src/drawing/scene.ts';
import { contextOf } from '../../../../src/drawing/sceneContext.ts';
import { anyGapWord, forAll } from '../../support/arbitraries.ts';
import { nestedOf, treeOfWord } from '../../support/evolution.ts';
import { extremeTrees } from '../../support/extremes.ts';
import { familyOf } from '../../support/indexedTrees.ts';

const BOX = { width: 1000, height: 600 };

test('at any zoom, each node and leaf in sight is drawn, under its true parent', () => {
  const share = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);
  forAll(
    fc.tuple(anyGapWord(80), share, share),
    ([word, place, zoom]) => {
      const n = word.length + 1;
      const size = Math.min(1, 2 / n) ** zoom;
      const span = { start: place * (1 - size), size };
      const indexed = indexTree('weak', treeOfWord(word));
      const { nodes, leaves } = layOutOutline(contextOf(indexed, lookOf(indexed, { ...BOX, span, outline: true })));
      const parents = new Map(
        nodes.flatMap((node) => node.children.map(({ point }) => [point.firstGap ?? `at ${point.x}`, node.firstGap])),
      );
      // A node earlier than the axis's first level is above the picture.
      const [highest] = levelsInSight(indexed, span);
      const wrong = familyOf(nestedOf(word)).filter(({ part, level, gaps, parent }) => {
        const middle = (gaps ? (gaps[0] + gaps.at(-1)) / 2 + 1 : part.index + 0.5) / n;
        if (!parent || level < highest || middle < span.start || middle > span.start + size) return false;
        const key = gaps ? part.index : `at ${leaves.find(({ leaf }) => leaf === part.index)?.x}`;
        return parents.get(key) !== parent.part.index;
      });
      expect(wrong.map(({ part }) => part)).toEqual([]);
    },
    500,
  );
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
        [0.5, { shape: 1 }],
        [1, { log: 0 }],
      ]) {
        const span = { start: place * (1 - size), size };
        const scene = sceneOf(indexed, {
          ...BOX,
          ...look,
          span,
          levels: levelsInSight(indexed, span),
          lightStep: true,
        });
        const marks = scene.marks.flatMap((mark) => mark.marks ?? mark);
        const segments = marks.flatMap((mark) => mark.segments ?? []);
        expect(segments.length).toBeGreaterThan(0);
        expect(segments.every(Number.isFinite)).toBe(true);
        expect(marks.length + scene.targets.length + segments.length / 4).toBeLessThan(6 * BOX.width);
        expect(marks.filter(({ x = 0, y = 0, d = '' }) => !Number.isFinite(x + y) || /NaN|Infinity/.test(d))).toEqual(
          [],
        );
      }
    }
  }
});

test('a large star that is still widening lights only its newest edge, and greys the edges to come', () => {
  const indexed = indexTree('strong', extremeTrees(10_000).star);
  const { marks, areas } = sceneOf(indexed, { ...BOX, step: 2500, lightStep: true });
  const [faint, plain, lit] = marks
    .filter(({ kind }) => kind === 'wires')
    .map(({ segments }) => segments.filter((x, i) => i % 4 === 0 && x === segments[i + 2]))
    .map((edges) => edges.map((x) => (x - areas.left) / (areas.right - areas.left)));
  expect(lit).toEqual([expect.closeTo(0.25)]);
  expect([plain, faint].map((edges) => Math.max(...edges))).toEqual([expect.closeTo(0.25), expect.closeTo(1)]);
});

test('the axis names the last level though its end has glided to a hair short of it', () => {
  const indexed = indexTree('strong', sample('strong', 2000, { seed: 1 }));
  const { levels } = indexed.measures;
  const { targets } = sceneOf(indexed, { ...BOX, levels: [1, levels - 1e-9] });
  expect(Math.max(...targets.filter(({ part }) => part.kind === 'level').map(({ part }) => part.index))).toBe(levels);
});
