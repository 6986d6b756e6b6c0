import { describe, expect, test } from 'vitest';
import { anotherHistory, rulesOf } from '../../../../src/core/models/model.ts';
import { Random } from '../../../../src/core/numbers/random.ts';
import { shapeOf as nodesOfShape } from '../../../../src/core/tree/shape.ts';
import { countHistories, measure, sample } from '../../../../src/index.ts';
import { misfit, REJECT, tally } from '../../support/chiSquare.ts';
import { allTrees, gapWord, nestedOf, range, ranked, shapeOf, treeOfWord } from '../../support/evolution.ts';
import { refusal } from '../../support/refusal.ts';

function byShape(model, n) {
  const groups = new Map();
  for (const tree of allTrees(model, n)) groups.set(shapeOf(tree), [...(groups.get(shapeOf(tree)) ?? []), tree]);
  return groups;
}

describe.each(['strong', 'weak'])('%s histories', (model) => {
  test.each(range(1, 7))('are counted right for every tree of size %i', (n) => {
    const groups = byShape(model, n);
    const trees = allTrees('weak', n);
    expect(trees.map((tree) => Number(countHistories(model, ranked(tree))))).toEqual(
      trees.map((tree) => groups.get(shapeOf(tree)).length),
    );
  });

  test('are drawn uniformly', () => {
    const random = new Random(5);
    const largest = [...byShape(model, 7).values()].sort((a, b) => b.length - a.length).slice(0, 6);
    for (const trees of largest) {
      const shape = nodesOfShape(ranked(trees[0]));
      const counts = tally(4000, () => rulesOf(model).sampleHistory(shape, random).gaps.join());
      expect(misfit(counts, new Map(trees.map((tree) => [gapWord(tree).join(), 1])))).toBeLessThan(REJECT);
    }
  });

  test('another one keeps the shape, and differs wherever it can', () => {
    for (const trees of byShape(model, 5).values()) {
      const other = [...anotherHistory(model, ranked(trees[0]), 3).gaps];
      expect(shapeOf(nestedOf(other))).toBe(shapeOf(trees[0]));
      expect(other.join() === gapWord(trees[0]).join()).toBe(trees.length === 1);
    }
    const tree = sample(model, 200, { seed: 1 });
    expect(shapeOf(nestedOf([...anotherHistory(model, tree, 1).gaps]))).toBe(shapeOf(nestedOf([...tree.gaps])));
  });

  test('are refused past the limit', () => {
    expect(refusal(() => countHistories(model, sample(model, 50_001, { seed: 1 }))).message).toContain('limit');
  });
});

test('two paths under the root give a binomial and a Delannoy number', () => {
  const tree = treeOfWord([6, 5, 4, 3, 2, 1, 2, 3, 4, 5, 6]);
  expect([countHistories('strong', tree), countHistories('weak', tree)]).toEqual([252n, 1683n]);
});

test('a strong history is drawn for two combs of half a million levels', () => {
  const gaps = new Uint32Array(999_999).map((_, g) => Math.abs(g - 499_999) + 1);
  const history = rulesOf('strong').sampleHistory(nodesOfShape({ gaps }), new Random(1));
  expect(measure(history)).toMatchObject({ levels: 999_999, rootLeaves: 0 });
});
