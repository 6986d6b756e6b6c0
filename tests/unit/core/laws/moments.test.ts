import { describe, expect, test } from 'vitest';
import { gaussianDensity } from '../../../../src/core/laws/limitLaws.ts';
import { log10Of, probabilitiesOf, ratio } from '../../../../src/core/laws/ratio.ts';
import { momentsOfCounts } from '../../../../src/core/laws/series.ts';
import { PARAMETERS } from '../../../../src/core/tree/measure.ts';
import { knownLaw } from '../../../../src/statistics/laws/all.ts';
import { distribution, momentsAt } from '../../../../src/statistics/shared/distribution.ts';
import { allTrees, measuresOf, range } from '../../support/evolution.ts';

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
