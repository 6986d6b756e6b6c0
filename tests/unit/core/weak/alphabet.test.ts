import { expect, test } from 'vitest';
import { Random } from '../../../../src/core/numbers/random.ts';
import { pickAlphabetSize } from '../../../../src/core/weak/sample.ts';
import { misfit, REJECT, tally, weightsOfLogs } from '../../support/chiSquare.ts';
import { range } from '../../support/evolution.ts';

test.each([
  [1, 1, 100],
  [1, 0.01, 20],
  [4, 0.2, 100],
  [4, 20, 2000],
  [12, 0.001, 20],
  [1000, 1e-300, 20],
  [1075, Number.MIN_VALUE, 20],
  [1000, 1, 2500],
  [100_000, 1, 150_000],
])('for %i gaps and a bias u of %d, m has the weight m^gaps (u / (1 + u))^m', (gaps, bias, largest) => {
  const random = new Random(5);
  const counts = tally(30_000, () => pickAlphabetSize(gaps, random, bias));
  const law = weightsOfLogs(range(1, largest).map((m) => [m, gaps * Math.log(m) + m * Math.log(bias / (1 + bias))]));
  expect(misfit(counts, law)).toBeLessThan(REJECT);
});

test.each([1e9, 1e17, 1e90])('for a bias of %d, m / bias has the gamma law that is its limit', (bias) => {
  const random = new Random(6);
  const counts = tally(10_000, () => Math.floor(pickAlphabetSize(2, random, bias) / bias));
  const above = (x) => Math.exp(-x) * (1 + x + (x * x) / 2);
  expect(misfit(counts, new Map(range(0, 40).map((x) => [x, above(x) - above(x + 1)])))).toBeLessThan(REJECT);
});
