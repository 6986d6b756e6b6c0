import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MODELS, unrank } from '../../../../src/core/models/model.ts';
import { PARAMETERS } from '../../../../src/core/tree/tree.ts';
import { groupTrees, MAX_GROUPED, sliceGroups } from '../../../../src/statistics/shared/groups.ts';
import { allTrees, bracketsOf, childrenOf, measuresOf, nestedOf, range, shapeOf } from '../../support/evolution.ts';

const unordered = (tree) => (tree ? `(${childrenOf(tree).map(unordered).sort()})${tree[0]}` : '');

const cases = MODELS.flatMap((model) => ['shape', 'unordered', ...PARAMETERS].map((group) => ({ model, group })));

test.each(cases)('$model trees by $group fall into the groups that evolution gives', ({ model, group }) => {
  const keyOf = { shape: shapeOf, unordered }[group] ?? ((tree) => measuresOf(tree)[group]);
  for (const n of range(1, 6)) {
    const [all, strong] = [allTrees(model, n), allTrees('strong', n)];
    const groups = groupTrees({ model, n, group });
    expect(groups.flatMap(({ ranks }) => ranks).sort((a, b) => a - b)).toEqual(range(0, all.length - 1));
    for (const found of groups) {
      const trees = found.ranks.map((rank) => nestedOf([...unrank(model, n, BigInt(rank)).gaps]));
      const alike = (tree) => keyOf(tree) === (found.value ?? keyOf(trees[0]));
      expect(trees.map(bracketsOf).sort()).toEqual(all.filter(alike).map(bracketsOf).sort());
      expect(found.strong).toBe(strong.filter(alike).length);
    }
    const order = groups.map(({ value, ranks }) => value ?? -ranks.length);
    expect(order).toEqual(order.toSorted((a, b) => a - b));
  }
});

test('a size past the limit is refused', () => {
  expect(() => groupTrees({ model: 'weak', n: MAX_GROUPED + 1, group: 'shape' })).toThrow(/limit for grouping is 8/);
});

test('a page of groups is a stretch of their trees, each in its own group', () => {
  const groups = groupTrees({ model: 'weak', n: 5, group: 'shape' });
  const all = groups.flatMap(({ ranks }) => ranks);
  const property = fc.property(fc.nat(80), fc.nat(30), (from, size) => {
    const page = sliceGroups(groups, from, size);
    expect(page.flatMap(({ shown }) => shown)).toEqual(all.slice(from, from + size));
    for (const { group, shown } of page) expect(group.ranks).toEqual(expect.arrayContaining(shown));
  });
  fc.assert(property, { seed: 1 });
});
