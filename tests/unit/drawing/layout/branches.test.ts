import { expect, test } from 'vitest';
import { indexTree } from '../../../../src/core/indexed/indexedTree.ts';
import { sceneOf } from '../../../../src/drawing/scene.ts';
import { anyGapWord, forAll } from '../../support/arbitraries.ts';
import { nestedOf, treeOfWord } from '../../support/evolution.ts';
import { familyOf } from '../../support/indexedTrees.ts';

const BOX = { width: 1000, height: 600 };

const sideOf = ([a, b], c) =>
  (b.position - a.position) * (c.time - a.time) - (b.time - a.time) * (c.position - a.position);
const straddles = (line, [a, b]) => sideOf(line, a) * sideOf(line, b) < -1e-12;

test.each([{ slanted: 1 }, { slanted: 0.5 }, { slanted: 1, log: 1 }, { shape: 1 }])(
  'slanted branches never cross: %j',
  (look) => {
    forAll(anyGapWord(40), (word) => {
      const { nodes } = sceneOf(indexTree('weak', treeOfWord(word)), { ...BOX, ...look }).layout;
      const lines = nodes.flatMap((node) =>
        node.branches.flatMap(({ to, knee }) => {
          const corner = { position: to.position, time: knee };
          return [
            [node, corner],
            [corner, to],
          ];
        }),
      );
      expect(
        nodes.every(({ time, branches }) => branches.every(({ to, knee }) => knee > time && knee < to.time + 1e-9)),
      ).toBe(true);
      expect(lines.filter((a) => lines.some((b) => straddles(a, b) && straddles(b, a))).length).toBe(0);
    });
  },
);

const WORD = [2, 1, 3, 4];

test.each([
  ['tips of several ages', [0, 1, 2.5, 6], [4, 10, 3, 7, 9], [0, 10]],
  ['a tip before its parent', [0, 1, 2.5, 6], [4, 10, 1, 7, 9], [0, 10]],
  ['a tip before the root', [0, 1, 2.5, 6], [-2, 10, 3, 7, 9], [-2, 10]],
  ['a node after every tip', [0, 1, 2.5, 12], [4, 10, 3, 7, 9], [0, 12]],
])('with dates, nodes and tips stand at their times, on their branches: %s', (_, levels, leaves, extent) => {
  const times = { levels: Float64Array.from(levels), leaves: Float64Array.from(leaves), extent };
  const indexed = { ...indexTree('weak', treeOfWord(WORD)), times };
  for (const outline of [false, true]) {
    const { targets, areas, marks } = sceneOf(indexed, { ...BOX, dates: 1, outline });
    const { top, bottom } = areas.tree;
    const ends = marks.flatMap(({ lines = [] }) => lines.flatMap((line) => line.slice(-1))).map(({ x, y }) => [x, y]);
    for (const { part, level, parent } of familyOf(nestedOf(WORD))) {
      const { x, y } = targets.find((target) => target.part.kind === part.kind && target.part.index === part.index);
      const date = extent[0] + ((y - top) / (bottom - top)) * (extent[1] - extent[0]);
      expect(date).toBeCloseTo(level ? levels[level - 1] : leaves[part.index]);
      if (parent) expect(ends).toContainEqual([expect.closeTo(x, 1), expect.closeTo(y, 1)]);
    }
  }
});
