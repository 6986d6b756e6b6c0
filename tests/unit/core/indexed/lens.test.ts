import { expect, test } from 'vitest';
import { indexTree } from '../../../../src/core/indexed/indexedTree.ts';
import { timelineOf } from '../../../../src/core/indexed/shown.ts';
import { coinsOf, cyclesOf } from '../../../../src/core/strong/readings.ts';
import { PARAMETERS } from '../../../../src/core/tree/tree.ts';
import { sceneOf } from '../../../../src/drawing/scene.ts';
import { statisticsOf } from '../../../../src/statistics/all.ts';
import { lensOf } from '../../../../src/statistics/shared/lens.ts';
import { sample, statistics } from '../../../../src/index.ts';
import { allDraws, insertByDraws, measuresOf } from '../../support/evolution.ts';
import { everyIndexedTree, familyOf, shownAt, stagesByDraw, stagesByLevel } from '../../support/indexedTrees.ts';

/** How each parameter follows from the number of groups that its lens picks out. */
const FROM_GROUPS = {
  strong: { internalNodes: (groups, n) => n + 1 - groups, rootLeaves: undefined },
  weak: { rootArity: (groups) => groups + 1 },
};

test.each(['strong', 'weak'])('at each step of each %s tree, a lens counts the same on both sides', (model) => {
  for (const { indexed, tree, draws } of everyIndexedTree(model)) {
    (draws ? stagesByDraw(draws) : stagesByLevel(tree)).forEach((stage, step) => {
      const n = timelineOf(indexed).leavesAt(step);
      for (const parameter of step > 0 ? PARAMETERS : []) {
        const value = measuresOf(stage)[parameter];
        const lens = lensOf(shownAt(indexed, step), parameter);
        const read = parameter in FROM_GROUPS[model] ? FROM_GROUPS[model][parameter] : (groups) => groups;
        if (read) expect(read(lens.groups.length, n)).toBe(value);
        expect(Number(/\d+/.exec(lens.text)[0])).toBe(value);
        if (n < indexed.measures.leaves - 1) continue;
        const { marks } = sceneOf(indexed, { width: 800, height: 500, step, lens: parameter, future: step % 2 });
        expect(marks.filter(({ data }) => data?.counted)).toHaveLength(value);
      }
    });
  }
});

test.each(['strong', 'weak'])(
  'two lenses each mark their own count on %s trees, also where values are bars',
  (model) => {
    for (const [n, width] of [
      [9, 1000],
      [9, 372],
      [100, 372],
    ]) {
      const tree = sample(model, n, { seed: 3 });
      const [indexed, values] = [indexTree(model, tree), statistics(model, tree)];
      statisticsOf(model).forEach((lens, i, names) => {
        const against = names.at(i - 1);
        const { marks } = sceneOf(indexed, { width, height: 500, lens, against });
        const dashes = marks.filter(({ data }) => data?.counted).map(({ dash }) => dash !== undefined);
        expect(dashes).toEqual([...Array(values[lens]).fill(false), ...Array(values[against]).fill(true)]);
      });
    }
  },
);

test('in a clade, the sentence and the rings count that clade alone', () => {
  for (const { indexed, tree } of everyIndexedTree('weak', 5)) {
    for (const node of familyOf(tree).filter(({ gaps, parent }) => gaps && parent)) {
      const clade = { firstLeaf: node.firstLeaf, lastLeaf: node.lastLeaf };
      const nodes = familyOf(tree).filter(
        ({ gaps, firstLeaf, lastLeaf }) => gaps && firstLeaf >= clade.firstLeaf && lastLeaf <= clade.lastLeaf,
      );
      const counts = {
        levels: new Set(nodes.map(({ level }) => level)).size,
        internalNodes: nodes.length,
        rootArity: node.children.length,
        rootLeaves: node.children.filter(({ gaps }) => !gaps).length,
        binaryNodes: nodes.filter(({ children }) => children.length === 2).length,
      };
      for (const lens of PARAMETERS) {
        const shown = shownAt(indexed, Infinity, 'grow', { clade });
        expect(Number(/\d+/.exec(lensOf(shown, lens).text)[0])).toBe(counts[lens]);
        const { marks } = sceneOf(indexed, { width: 800, height: 500, clade, lens });
        expect(marks.filter(({ data }) => data?.counted)).toHaveLength(counts[lens]);
      }
    }
  }
});

test('the coins are the draws that widen, and the cycles keep 1 and 2 apart', () => {
  const byCycles = [];
  for (const draws of allDraws(5)) {
    const values = insertByDraws(draws);
    expect(coinsOf(values).map(({ widens }) => widens)).toEqual(draws.slice(2).map((draw, i) => draw === i + 3));
    const cycles = cyclesOf(values);
    expect(cycles.flat()).toEqual(values);
    byCycles[cycles.length - 2] = (byCycles[cycles.length - 2] ?? 0) + 1;
  }
  // The coefficients of (2 + x)(3 + x)(4 + x): the permutations of 5 with 1 and 2 in different cycles.
  expect(byCycles).toEqual([24, 26, 9, 1]);
});
