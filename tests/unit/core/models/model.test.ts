import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_LEAVES } from '../../../../src/core/inputError.ts';
import { count, MODELS, rulesOf, sample } from '../../../../src/core/models/model.ts';
import { levelCount } from '../../../../src/core/tree/tree.ts';
import { forAll } from '../../support/arbitraries.ts';
import { misfit, REJECT, tally, weightsOfLogs } from '../../support/chiSquare.ts';
import { allTrees, gapWord, measuresOf, nestedOf, range } from '../../support/evolution.ts';
import { refusal } from '../../support/refusal.ts';

/** Every tree's weight, bias^levels. An infinite bias leaves only the trees with the most levels. */
function lawOfTrees(model, n, bias) {
  return new Map(allTrees(model, n).map((tree) => [gapWord(tree).join(), bias ** (measuresOf(tree).levels - (n - 1))]));
}

/** The weight of each number of levels, by the recurrences for ∏(1 + ℓu) and k! S(n − 1, k), in exact integers. */
function lawOfLevels(model, n, bias) {
  let row = [0n, 1n];
  for (let size = 3; size <= n; size++) {
    row = [...row, 0n].map((same, k, above) => {
      const fewer = above[k - 1] ?? 0n;
      return model === 'strong' ? same + BigInt(size - 1) * fewer : BigInt(k) * (same + fewer);
    });
  }
  return weightsOfLogs(row.map((trees, k) => [k, log10(trees) * Math.LN10 + k * Math.log(bias)]));
}

function log10(big) {
  const digits = String(big);
  return digits.length + Math.log10(Number(`0.${digits}`));
}

// Seeds are consecutive, as they are when people choose them.
const sampledTrees = (model, n, bias) => tally(30_000, (seed) => sample(model, n, { seed, bias }).gaps.join());

describe.each(MODELS)('%s trees', (model) => {
  test.each(range(1, 7))('the count for %i leaves is the number that the evolution process makes', (n) => {
    const words = allTrees(model, n).map((tree) => gapWord(tree).join());
    expect(new Set(words).size).toBe(words.length);
    expect(count(model, n)).toBe(BigInt(words.length));
  });

  test.each([20, 99, 100, 101, 400])('the order of magnitude for %i leaves is that of the exact count', (n) => {
    expect(rulesOf(model).log10Count(n)).toBeCloseTo(log10(count(model, n)), 10);
  });

  test.each([3, 4, 5, 6, 7])('samples with %i leaves are uniform', (n) => {
    expect(misfit(sampledTrees(model, n), lawOfTrees(model, n, 1))).toBeLessThan(REJECT);
  });

  // With 5 leaves, a weak sample mostly lists its alphabet up to a bias of 3, and from 20 on mostly does not.
  test.each([0.2, 3, 6, 20, 300, 1e12, 1e40, 1e300, Infinity])('a bias of %d weighs a tree by bias^levels', (bias) => {
    expect(misfit(sampledTrees(model, 5, bias), lawOfTrees(model, 5, bias))).toBeLessThan(REJECT);
  });

  test.each([
    [1, 1.1],
    [0.2, 0.22],
    [20, 24],
    [300, Infinity],
  ])('the same test tells a bias of %d from one of %d', (bias, wrong) => {
    expect(misfit(sampledTrees(model, 5, bias), lawOfTrees(model, 5, wrong))).toBeGreaterThan(REJECT);
  });

  test.each([0.01, 0.2, 1, 3, 10, 100])('the levels of 200 leaves follow their exact law at a bias of %d', (bias) => {
    const counts = tally(4000, (seed) => levelCount(sample(model, 200, { seed, bias })));
    expect(misfit(counts, lawOfLevels(model, 200, bias))).toBeLessThan(REJECT);
    expect(misfit(counts, lawOfLevels(model, 200, 1.5 * bias))).toBeGreaterThan(REJECT);
  });

  test.each([Number.MIN_VALUE, 1e-300, 0.2, 1, 1e20, Number.MAX_VALUE, Infinity])(
    'sizes 1 and 2 have their one tree at a bias of %d',
    (bias) => {
      for (const seed of range(0, 20)) {
        expect([...sample(model, 1, { seed, bias }).gaps]).toEqual([]);
        expect([...sample(model, 2, { seed, bias }).gaps]).toEqual([1]);
      }
    },
  );

  test.each([
    [Number.MIN_VALUE, 1],
    [1e30, 999],
    [Number.MAX_VALUE, 999],
    [Infinity, 999],
  ])('a bias of %d gives 1,000 leaves %i levels', (bias, levels) => {
    expect(levelCount(sample(model, 1000, { seed: 1, bias }))).toBe(levels);
  });

  test('any size, seed and bias give a tree of the model, and the same one twice', () => {
    const bias = fc.oneof(fc.double({ min: Number.MIN_VALUE, noNaN: true }), fc.constantFrom(0.1, 1, 2, 9));
    forAll(
      fc.record({ n: fc.integer({ min: 1, max: 120 }), seed: fc.maxSafeNat(), bias }),
      ({ n, ...options }) => {
        const tree = sample(model, n, options);
        const { leaves, levels, internalNodes } = measuresOf(nestedOf(tree.gaps));
        expect(leaves).toBe(n);
        expect(new Set(tree.gaps)).toEqual(new Set(range(1, levels)));
        if (model === 'strong') expect(internalNodes).toBe(levels);
        expect(sample(model, n, options)).toEqual(tree);
      },
      300,
    );
  });

  test('a million leaves have a number of levels within four deviations of the mean', () => {
    const n = 1_000_000;
    const [mean, variance] =
      model === 'strong'
        ? [n - Math.log(n) - 0.077, Math.log(n) - 1.318]
        : [n / (2 * Math.LN2), (n * (1 - Math.LN2)) / (2 * Math.LN2) ** 2];
    expect(Math.abs(levelCount(sample(model, n, { seed: 1 })) - mean)).toBeLessThan(4 * Math.sqrt(variance));
  });

  test.each([0, -1, 2.5, NaN, Infinity, undefined])('a size of %s is refused', (n) => {
    expect(refusal(() => count(model, n)).message).toContain(`1 or more, not ${n}`);
    expect(refusal(() => sample(model, n, { seed: 1 })).message).toContain(`1 or more, not ${n}`);
  });

  test('a sample past the limit is refused', () => {
    expect(refusal(() => sample(model, MAX_LEAVES + 1, { seed: 1 })).message).toMatch(/10,000,000 leaves.*10,000,001/);
  });

  test.each([0, -1, NaN, -Infinity, 'big'])('a bias of %s is refused', (bias) => {
    expect(refusal(() => sample(model, 5, { seed: 1, bias })).message).toContain(`above 0, not ${bias}`);
  });

  test.each([undefined, {}, { seed: -1 }, { seed: 0.5 }, { seed: 2 ** 53 }])(
    'the options %j lack a seed',
    (options) => {
      expect(refusal(() => sample(model, 5, options)).message).toMatch(/^A seed is a whole number/);
    },
  );
});

test.each(['Strong', 'constructor', undefined])('the model %s is refused', (model) => {
  expect(refusal(() => count(model, 3)).message).toContain(`strong or weak, not “${model}”`);
  expect(refusal(() => sample(model, 3, { seed: 1 })).message).toContain('strong or weak');
});
