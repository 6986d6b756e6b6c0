import { expect, test } from 'vitest';
import { cycleRows } from '../../../../src/core/catalogue/cycles.ts';
import { decisionsOf, fallOf, rankGroups } from '../../../../src/core/catalogue/fall.ts';
import { pathTo, placeValue, rerouted, walkChance } from '../../../../src/core/catalogue/growth.ts';
import { afterStep, byLastLeaf, byLastLevel } from '../../../../src/core/catalogue/recurrences.ts';
import { unrank } from '../../../../src/core/models/model.ts';
import { partsOf } from '../../../../src/core/weak/composition.ts';
import {
  allDraws,
  allTrees,
  expand,
  gapWord,
  growByDraws,
  LEAF,
  measuresOf,
  nestedOf,
  range,
  ranked,
  sizeOf,
  upToLevel,
} from '../../support/evolution.ts';

const SIZES = [3, 4, 5, 6];
const nested = (model, n, rank) => nestedOf([...unrank(model, n, rank).gaps]);
const before = (tree) => upToLevel(tree, measuresOf(tree).levels - 1);

test.each(SIZES)('a path to a strong tree with %i leaves is its draws, and its rank in mixed radix', (n) => {
  allDraws(n).forEach((draws, i) => {
    const path = pathTo(n, BigInt(i), 1);
    expect(path.slice(1).map(({ digit }) => digit + 1)).toEqual(draws.slice(2));
    expect(path.reduce((sum, { digit, leaves }) => sum + BigInt(digit) * placeValue(n, leaves), 0n)).toBe(BigInt(i));
    for (const branch of path) {
      expect(nested('strong', branch.leaves, branch.rank)).toEqual(growByDraws(draws.slice(0, branch.leaves)));
      const other = allDraws(n)[Number(rerouted(n, 0n, branch))];
      expect(other).toEqual(draws.map((draw, leaf) => (leaf < branch.leaves ? draw : 1)));
    }
  });
});

test.each([0.2, 1, 3])('a walk with bias %d weighs a tree by its levels', (bias) => {
  const weights = allDraws(5).map((draws) => bias ** measuresOf(growByDraws(draws)).levels);
  const all = weights.reduce((a, b) => a + b);
  weights.forEach((weight, i) => expect(walkChance(5, BigInt(i), bias)).toBeCloseTo(weight / all, 12));
});

test.each(SIZES)('a rank falls through the groups of weak trees with %i leaves to its own tree', (n) => {
  const trees = allTrees('weak', n);
  for (const { k, first, size } of rankGroups(n)) {
    expect(trees.filter((tree) => sizeOf(before(tree)) === k)).toHaveLength(Number(size));
    for (let rank = first; rank < first + size; rank++) {
      const calls = fallOf(n, rank);
      expect(calls[0].k).toBe(k);
      const grown = calls.reduceRight((tree, call) => expand(tree, partsOf(call.n, call.old)), LEAF);
      expect(grown).toEqual(nested('weak', n, rank));
      for (const { rank, without, bar } of decisionsOf(calls[0])) expect(bar).toBe(rank >= without);
    }
  }
});

test.each(SIZES)('the terms of the recurrences share out the trees with %i leaves', (n) => {
  for (const model of ['strong', 'weak']) {
    const pairs = byLastLevel(model, n).flatMap(({ k, broods }) =>
      broods.flatMap(({ parent, ranks }) => {
        expect(ranks).toHaveLength(broods[0].ranks.length);
        return ranks.map((rank) => `${k} ${parent.gaps} ${gapWord(nested(model, n, rank))}`);
      }),
    );
    const expected = allTrees(model, n).map(
      (tree) => `${sizeOf(before(tree))} ${gapWord(before(tree))} ${gapWord(tree)}`,
    );
    expect(pairs.sort()).toEqual(expected.sort());
  }
  expect(
    byLastLeaf(n)[0].broods.map(({ parent, ranks }) => [parent, ranks.map((rank) => nested('strong', n, rank))]),
  ).toEqual(
    allDraws(n - 1).map((draws) => [ranked(growByDraws(draws)), range(1, n).map((k) => growByDraws([...draws, k]))]),
  );
});

test('a step expands the leaves by its parts', () => {
  for (const tree of allTrees('weak', 4))
    expect(afterStep(ranked(tree), [2, 1, 1, 3])).toEqual(ranked(expand(tree, [2, 1, 1, 3])));
});

test('neighbours in a row of strong trees add up to the Stirling cycle numbers', () => {
  const nodes = allTrees('strong', 5).map((tree) => measuresOf(tree).internalNodes);
  expect(cycleRows(5).trees).toEqual(range(1, 4).map((k) => BigInt(nodes.filter((count) => count === k).length)));
  expect(cycleRows(5).cycles).toEqual([1n, 10n, 35n, 50n, 24n]);
});
