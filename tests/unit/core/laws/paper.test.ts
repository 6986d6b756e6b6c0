// Claims of the paper that the Laws view does not typeset.
import { expect, test } from 'vitest';
import { distribution, momentsAt } from '../../../../src/statistics/shared/distribution.ts';
import { range } from '../../support/evolution.ts';

const sum = (values) => values.reduce((a, b) => a + b, 0);
const factorial = (n) => range(1, n).reduce((a, b) => a * b, 1);
const at = (counts, u) => sum(counts.map((trees, k) => Number(trees) * u ** k));
const harmonic = (n) => sum(range(1, n).map((i) => 1 / i));
const momentsOf = (parameter, n) => momentsAt('strong', parameter, [n])[0];

test('the Borel transform of T(z, u) has its closed form', () => {
  const [z, u] = [0.2, 0.7];
  const series = sum(
    range(1, 30).map((n) => (at(distribution('strong', 'internalNodes', n), u) * z ** n) / factorial(n)),
  );
  expect(series).toBeCloseTo((u * (1 - z * u) ** (-1 / u) - u + z) / (1 + u), 13);
});

test('the reversed rows are the Stirling cycle polynomials times u / (1 + u)', () => {
  const [n, u] = [9, 2];
  const cycles = range(1, n - 1).reduce((product, i) => product * (u + i), 1);
  expect(u ** n * at(distribution('strong', 'internalNodes', n), 1 / u)).toBe((u * cycles) / (1 + u));
});

test('the second moment of internal nodes has its closed form, and its expansion needs a further −1', () => {
  const n = 3000;
  const { mean, variance } = momentsOf('internalNodes', n);
  const convolution = sum(range(1, n - 1).map((k) => harmonic(k) / (n - k)));
  expect(variance + mean ** 2).toBeCloseTo(n * (n - 1) - 2 * n * (harmonic(n) - 1) + convolution, 5);
  const [ln, gamma] = [Math.log(n), 0.5772156649015329];
  const printed = n * (n - 1) - 2 * n * ln - 2 * (gamma - 1) * n + (ln + gamma) ** 2 - Math.PI ** 2 / 6;
  expect(variance + mean ** 2 - printed).toBeCloseTo(-1, 1);
});

test('the second factorial moment of binary nodes is the sum that the paper gives', () => {
  const mean = (n) => momentsOf('binaryNodes', n).mean;
  const n = 40;
  const terms = range(3, n).map((k) => ((2 * k - 2) / k) * mean(k - 1) - ((2 * k - 4) / (k * (k - 1))) * mean(k - 2));
  expect(momentsOf('binaryNodes', n).variance + mean(n) ** 2 - mean(n)).toBeCloseTo(sum(terms), 9);
});

test('the equation for leaves on the root holds once the lone leaf is left out of the derivative in z', () => {
  const u = 0.7;
  const counts = (n) => distribution('strong', 'rootLeaves', n);
  const slope = (n) =>
    at(
      counts(n)
        .slice(1)
        .map((trees, k) => trees * BigInt(k + 1)),
      u,
    );
  for (const n of range(2, 9)) {
    // This is the coefficient of zⁿ on the right of the equation as it is printed.
    const printed = u ** n + sum(range(1, n - 1).map((m) => m * at(counts(m), u) + (1 - u) * slope(m)));
    expect(printed - 1).toBeCloseTo(at(counts(n), u), 8);
  }
});
