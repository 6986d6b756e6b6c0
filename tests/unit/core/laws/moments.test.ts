import { describe, expect, test } from 'vitest';
import { gaussianDensity, WEAK_NODES_CONSTANT } from '../../../../src/core/laws/limitLaws.ts';
import { log10Of, probabilitiesOf, ratio } from '../../../../src/core/laws/ratio.ts';
import { momentsOfCounts } from '../../../../src/core/laws/series.ts';
import { PARAMETERS } from '../../../../src/core/tree/tree.ts';
import { knownLaw } from '../../../../src/statistics/laws/all.ts';
import { distribution, momentsAt } from '../../../../src/statistics/shared/distribution.ts';
import { allDraws, allTrees, growByDraws, measuresOf, range } from '../../support/evolution.ts';

const average = (values) => values.reduce((a, b) => a + b) / values.length;

describe.each(['strong', 'weak'].flatMap((model) => PARAMETERS.map((parameter) => [model, parameter])))(
  '%s %s',
  (model, parameter) => {
    const asymptotics = knownLaw(model, parameter).asymptotics;

    test.each([1, 2, 3, 6])('the moments are those of all the trees of size %i', (n) => {
      const values = allTrees(model, n).map((tree) => measuresOf(tree)[parameter]);
      const [{ mean, variance }] = momentsAt(model, parameter, [n]);
      expect(mean).toBeCloseTo(average(values), 12);
      expect(variance).toBeCloseTo(average(values.map((value) => (value - mean) ** 2)), 12);
    });

    test('the formulas for large sizes agree with the exact counts', () => {
      const sizes = [90, 24, 25, 26, 57];
      momentsAt(model, parameter, sizes).forEach(({ mean, variance }, i) => {
        const exact = momentsOfCounts(distribution(model, parameter, sizes[i]));
        expect(mean).toBeCloseTo(exact.mean, 11);
        expect(variance).toBeCloseTo(exact.variance, 11);
      });
    });

    test('the asymptotic moments are reached', () => {
      const n = 1_000_000;
      const [exact] = momentsAt(model, parameter, [n]);
      // Two laws are stated only to their leading term.
      const scale = parameter === 'rootLeaves' ? n : model === 'weak' && parameter === 'levels' ? 1 / n : 1;
      for (const moment of ['mean', 'variance']) {
        expect(scale * asymptotics[moment](n)).toBeCloseTo(scale * exact[moment], 3);
        const printed = asymptotics.printed?.[moment];
        if (printed) expect(Math.abs(printed(n) - exact[moment])).toBeGreaterThan(0.99);
      }
    });

    if (!asymptotics.law) return;
    test('the distribution approaches its limit law', () => {
      const [near, far] = [20, 400].map((n) => {
        const counts = distribution(model, parameter, n);
        const moments = momentsOfCounts(counts);
        const limit = asymptotics.law === 'gaussian' ? (k) => gaussianDensity(k, moments) : asymptotics.law;
        let gap = 0;
        return Math.max(...probabilitiesOf(counts).map((chance, k) => Math.abs((gap += chance - limit(k)))));
      });
      expect(far).toBeLessThan(Math.max(near, 1e-12));
      expect(far).toBeLessThan(0.06);
    });
  },
);

test('strong internal nodes have the moments of independent draws, past the sizes that are summed', () => {
  const n = 5000;
  const splits = range(3, n).map((i) => 1 - 1 / i);
  const [{ mean, variance }] = momentsAt('strong', 'internalNodes', [n]);
  expect(mean).toBeCloseTo(
    splits.reduce((sum, p) => sum + p, 1),
    9,
  );
  expect(variance).toBeCloseTo(
    splits.reduce((sum, p) => sum + p * (1 - p), 0),
    11,
  );
});

test('counts too long for a float still give their quotient and their size', () => {
  const huge = 10n ** 5000n;
  expect(ratio(huge, 3n * huge)).toBeCloseTo(1 / 3, 15);
  expect(ratio(huge, huge * 10n ** 200n) * 1e200).toBeCloseTo(1, 14);
  expect([ratio(1n, huge), ratio(0n, huge)]).toEqual([0, 0]);
  expect(log10Of(2n * huge)).toBeCloseTo(5000 + Math.log10(2), 10);
});

test('strong binary nodes number n − 1 − 2W + D, and the mean of D is 1/3 − 1/n', () => {
  const n = 7;
  const repeats = allDraws(n).map((draws) => {
    const widening = range(3, n).filter((i) => draws[i - 1] === i);
    const repeated = widening.filter((i) => widening.includes(i - 1)).length;
    expect(measuresOf(growByDraws(draws)).binaryNodes).toBe(n - 1 - 2 * widening.length + repeated);
    return repeated;
  });
  expect(average(repeats)).toBeCloseTo(1 / 3 - 1 / n, 12);
});

describe('the mean of weak internal nodes', () => {
  /** The mean that the proof gives: n − 1, less a coefficient of A(z)/(2 − eᶻ) over that of 1/(2 − eᶻ). */
  function provedMean(n) {
    const total = (values) => values.reduce((a, b) => a + b, 0);
    const times = (f, g, m) => total(range(0, m).map((i) => f[i] * g[m - i]));
    const [exp, bell] = [[1], [1]];
    for (const m of range(1, n)) {
      exp[m] = exp[m - 1] / m;
      bell[m] = total(range(1, m).map((b) => exp[b] * bell[m - b]));
    }
    const a = range(0, n).map((i) => (i < 2 ? 0 : times(exp, bell, i - 2) / i));
    return n - 1 - times(a, bell, n - 1) / bell[n - 1];
  }

  test.each(range(2, 7))('is that of the proof over all trees with %i leaves', (n) => {
    expect(provedMean(n)).toBeCloseTo(average(allTrees('weak', n).map((tree) => measuresOf(tree).internalNodes)), 12);
  });

  test('has the constant in closed form', () => {
    const constantOf = (n, mean) => n - Math.LN2 * Math.log(n) - mean;
    // The error falls like 1/n, so two sizes cancel most of it.
    const [near, far] = [400, 800].map((n) => constantOf(n, provedMean(n)));
    expect(2 * far - near).toBeCloseTo(WEAK_NODES_CONSTANT, 5);
    const [{ mean }] = momentsAt('weak', 'internalNodes', [1_000_000]);
    expect(constantOf(1_000_000, mean)).toBeCloseTo(WEAK_NODES_CONSTANT, 5);
  });
});
