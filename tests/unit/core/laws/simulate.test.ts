import { describe, expect, test } from 'vitest';
import { chiSquare, chiSquareTail } from '../../../../src/core/laws/chiSquare.ts';
import { probabilitiesOf } from '../../../../src/core/laws/ratio.ts';
import { merged, momentsOfTally } from '../../../../src/core/laws/tally.ts';
import { sample } from '../../../../src/core/models/model.ts';
import { measure, PARAMETERS } from '../../../../src/core/tree/tree.ts';
import { distribution } from '../../../../src/statistics/shared/distribution.ts';
import { compare, simulate } from '../../../../src/statistics/shared/simulate.ts';
import { traitsOf } from '../../../../src/statistics/shared/typical.ts';
import { allTrees, childrenOf, LEAF, nodesOf, range, ranked } from '../../support/evolution.ts';
import { refusal } from '../../support/refusal.ts';

const RUN = { model: 'weak', parameter: 'levels', n: 30, seed: 7, from: 0, to: 500 };
const tallyOf = (counts) => new Map(counts.map((count, value) => [value, { count, seed: 0 }]));

describe('a simulation', () => {
  test.each(['strong', 'weak'])('of %s trees fits each exact law, and not that of a larger size', (model) => {
    for (const parameter of PARAMETERS) {
      const tally = simulate({ ...RUN, model, parameter, to: 20_000 });
      const fit = (n) => chiSquare(tally, probabilitiesOf(distribution(model, parameter, n))).p;
      expect(fit(30)).toBeGreaterThan(1e-4);
      if (parameter !== 'rootArity') expect(fit(40)).toBeLessThan(1e-4);
    }
  });

  test('does not depend on how it is cut into batches', () => {
    expect(merged(simulate({ ...RUN, to: 123 }), simulate({ ...RUN, from: 123 }))).toEqual(simulate(RUN));
  });

  test('gives tree i the seed 1,000,000 × seed + i, and keeps one for each value', () => {
    expect([...simulate({ ...RUN, from: 3, to: 4 }).values()]).toEqual([{ count: 1, seed: 7_000_003 }]);
    for (const [value, { seed }] of simulate(RUN)) expect(measure(sample('weak', 30, { seed })).levels).toBe(value);
  });

  test('can stop at the first tree with a value', () => {
    expect([...simulate({ ...RUN, until: [18, 18] })].at(-1)).toEqual([18, { ...simulate(RUN).get(18), count: 1 }]);
  });

  test('is refused past its limits', () => {
    expect(refusal(() => simulate({ ...RUN, n: 10_000_000, to: 21 })).message).toContain('20 trees');
    expect(refusal(() => simulate({ ...RUN, to: 1_000_001 })).message).toContain('1,000,000');
    expect(refusal(() => simulate({ ...RUN, seed: 1e9 })).message).toContain('seed');
    expect(refusal(() => compare({ ...RUN, n: 10_000_000, to: 7 })).message).toContain('21');
  });

  test('has the mean and the unbiased variance of its values', () => {
    expect(momentsOfTally(tallyOf([1, 0, 3]))).toEqual({ mean: 1.5, variance: 1 });
  });
});

describe('the chi-square test', () => {
  test.each([1, 2, 3, 10, 75])('has the tail of its density on %i degrees of freedom', (freedom) => {
    // The statistic's square root has a density proportional to r^(freedom − 1) exp(−r²/2).
    const areaFrom = (start) =>
      range(0, 99_999).reduce((sum, i) => {
        const r = start + (i + 0.5) / 5000;
        return sum + r ** (freedom - 1) * Math.exp((-r * r) / 2);
      }, 0);
    for (const x of [0, freedom / 2, freedom, 2 * freedom + 5])
      expect(chiSquareTail(x, freedom)).toBeCloseTo(areaFrom(Math.sqrt(x)) / areaFrom(0), 7);
    expect(chiSquareTail(1e5, freedom)).toBeCloseTo(0, 7);
  });

  test('pools rare values with their neighbours', () => {
    // The pools expect 10, 50 and 40 trees, and hold 15, 45 and 40.
    const { statistic, freedom } = chiSquare(tallyOf([3, 12, 45, 36, 4]), [0.01, 0.09, 0.5, 0.38, 0.02]);
    expect(freedom).toBe(2);
    expect(statistic).toBeCloseTo(25 / 10 + 25 / 50, 12);
  });

  test('is not made on a single pool', () => {
    expect(chiSquare(tallyOf([4, 5]), [0.5, 0.5])).toBeUndefined();
    expect(chiSquare(tallyOf([0, 500]), [0, 1])).toBeUndefined();
  });
});

describe('height, cherries and the Sackin index', () => {
  const depthsOf = (tree) =>
    tree === LEAF
      ? [0]
      : childrenOf(tree)
          .flatMap(depthsOf)
          .map((depth) => depth + 1);

  test.each(range(1, 7))('are those of each nested tree of size %i', (n) => {
    for (const tree of allTrees('weak', n)) {
      expect(traitsOf(ranked(tree))).toMatchObject({
        height: Math.max(...depthsOf(tree)),
        sackin: depthsOf(tree).reduce((a, b) => a + b),
        cherries: nodesOf(tree).filter((node) => node.length === 3 && node[1] === LEAF && node[2] === LEAF).length,
      });
    }
  });

  test('have the right mean in each family', () => {
    const [n, trees] = [7, 20_000];
    const result = compare({ n, seed: 1, from: 0, to: trees });
    const strong = allTrees('strong', n);
    [strong, allTrees('weak', n), strong.filter((tree) => nodesOf(tree).length === n - 1)].forEach((family, i) => {
      for (const [statistic, tally] of Object.entries(result[i].tallies)) {
        const exact = family.reduce((sum, tree) => sum + traitsOf(ranked(tree))[statistic], 0) / family.length;
        const { mean, variance } = momentsOfTally(tally);
        expect(Math.abs(mean - exact)).toBeLessThan(4 * Math.sqrt(variance / trees));
      }
    });
  });
});
