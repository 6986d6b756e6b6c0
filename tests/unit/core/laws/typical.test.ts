import { expect, test } from 'vitest';
import { PARAMETERS } from '../../../../src/core/tree/tree.ts';
import { placeTree, tailOf, tailText, verdictText } from '../../../../src/statistics/shared/typical.ts';
import {
  allTrees,
  childrenOf,
  LEAF,
  measuresOf,
  nestedOf,
  nodesOf,
  range,
  ranked,
  treeOfWord,
} from '../../support/evolution.ts';

const depthsOf = (tree) =>
  tree === LEAF
    ? [0]
    : childrenOf(tree)
        .flatMap(depthsOf)
        .map((depth) => depth + 1);
const traitsOf = (tree) => ({
  ...measuresOf(tree),
  height: Math.max(...depthsOf(tree)),
  sackin: depthsOf(tree).reduce((a, b) => a + b),
  cherries: nodesOf(tree).filter(
    (node) => childrenOf(node).length === 2 && childrenOf(node).every((child) => child === LEAF),
  ).length,
});

test.each([[[1, 2, 3, 4, 5]], [[3, 2, 1, 3, 2]], [[2, 1, 1, 3, 3]]])(
  'the tails of %j are those of all trees, or near them where drawn',
  (word) => {
    const tree = nestedOf(word);
    const [strong, weak] = ['strong', 'weak'].map((model) => allTrees(model, 6).map(traitsOf));
    const families = [strong.filter(({ binaryNodes }) => binaryNodes === 5), strong, weak];
    const { own, placings } = placeTree({ tree: ranked(tree), seed: 1 });
    expect({ leaves: 6, ...own }).toMatchObject(traitsOf(tree));
    families.forEach((family, i) => {
      for (const trait of ['height', 'cherries', 'sackin', ...PARAMETERS]) {
        const { side, beyond, all, exact } = placings[i].tails[trait];
        const share =
          family.filter((other) => (side === 'low' ? other[trait] <= own[trait] : other[trait] >= own[trait])).length /
          family.length;
        if (i > 0) expect(exact).toBe(true);
        expect(Math.abs(Number(beyond) / Number(all) - share)).toBeLessThan(exact ? 1e-12 : 0.06);
      }
    });
  },
);

test('no tail reads as 0, however far out', () => {
  const { own, placings } = placeTree({ tree: treeOfWord(range(1, 600)), seed: 1 });
  expect(placings.map(({ name }) => name)).toEqual(['Yule', 'Uniform strong', 'Uniform weak']);
  const [{ tails }] = placings;
  expect(['sackin', 'cherries', 'levels'].map((trait) => tailText(tails[trait], own[trait]))).toEqual([
    'high, p ≤ 0.0010',
    // 2⁵⁹⁹ of the 600! ranked binary trees have one cherry.
    'low, p = 1.64 × 10⁻¹²²⁸',
    'always so',
  ]);
  expect(tailText(tailOf([[2, 1n]], 3, true), 3)).toBe('impossible');
});

test('the verdict comes from the narrowest model that can give the tree', () => {
  const verdictOf = (word) =>
    verdictText(measuresOf(nestedOf(word)), placeTree({ tree: treeOfWord(word), seed: 1 }).placings);
  expect(verdictOf([2, 1, 3])).toBe('Against the Yule model, every statistic of this tree is usual.');
  expect(verdictOf(range(1, 30))).toMatch(
    /^Against the Yule model, this tree stands out in Height \(high\), Cherries \(low\)/,
  );
  expect(verdictOf([1, 1, 2])).toMatch(/^Against the Uniform strong model/);
  expect(verdictOf([2, 1, 2])).toMatch(/^Against the Uniform weak model/);
});

test.each([
  [86, false, 'borderline, p ≈ 0.087'],
  [114, false, 'borderline, p ≈ 0.11'],
  [70, false, 'high, p ≈ 0.071'],
  [130, false, 'usual, p ≈ 0.13'],
  [100, true, 'high, p = 0.10'],
  [104, true, 'usual, p = 0.10'],
])('%d of 1,000 trees as far out (exact: %s) reads as “%s”', (beyond, exact, text) => {
  const weights = [
    [1, BigInt(1000 - beyond)],
    [2, BigInt(beyond)],
  ];
  expect(tailText(tailOf(weights, 2, exact), 2)).toBe(text);
});
