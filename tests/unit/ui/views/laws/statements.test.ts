import { describe, expect, test } from 'vitest';
import { WEAK_NODES_CONSTANT } from '../../../../../src/core/laws/limitLaws.ts';
import { statisticsOf } from '../../../../../src/statistics/all.ts';
import { knownLaw, statementOf } from '../../../../../src/statistics/laws/all.ts';
import { distribution, momentsAt } from '../../../../../src/statistics/shared/distribution.ts';
import { range } from '../../../support/evolution.ts';
import { evaluate } from './evaluate.ts';

const sum = (values) => values.reduce((a, b) => a + b, 0);
const stirling = (m, k) => (m === 0 || k === 0 ? Number(m === k) : k * stirling(m - 1, k) + stirling(m - 1, k - 1));
const orderedBell = (m) => sum(range(0, m).map((k) => stirling(m, k) * range(1, k).reduce((a, b) => a * b, 1)));

/** The sides of a formula, split at the signs that are not inside a bracket or an index. */
const sidesOf = (tex) => tex.split(/(?<!\(X) (?:=|\\sim|\\to|\\approx) /);
const isAsymptotic = (tex) => /\\sim|\\to|\\approx|[oO]\(1\)/.test(tex);

describe.each(
  ['strong', 'weak'].flatMap((model) =>
    statisticsOf(model)
      .filter((name) => knownLaw(model, name))
      .map((name) => [model, name]),
  ),
)('the statement on %s %s', (model, parameter) => {
  const { lines, correction } = statementOf(model, parameter);
  const counts = (n) => distribution(model, parameter, n).map(Number);
  const t = (n, u) => sum(counts(n).map((trees, k) => trees * u ** k));

  function namesAt(n) {
    const [{ mean, variance }] = momentsAt(model, parameter, [n]);
    const sampled = counts(Math.min(n, 60));
    return {
      n,
      u: 0.3,
      z: 0.02,
      L: Math.LN2,
      c: WEAK_NODES_CONSTANT,
      '\\gamma': 0.5772156649015329,
      '\\mathbb{E}X': mean,
      '\\mathbb{V}X': variance,
      '\\mathbb{P}(X = ': (k) => (sampled[k] ?? 0) / sum(sampled),
      H_n: sum(range(1, n).map((i) => 1 / i)),
      'H_n^{(2)}': sum(range(1, n).map((i) => 1 / i ** 2)),
      t_: t,
      "t'_": (size, u) => sum(counts(size).map((trees, k) => k * trees * u ** (k - 1))),
      g_: (size, k) => counts(size)[k] ?? 0,
      G: (z, u) => sum(range(1, 20).map((size) => t(size, u) * z ** size)),
      S: stirling,
      B: orderedBell,
      o: () => 0,
      O: () => 0,
    };
  }

  /** How far apart the sides of an exact formula come, over the sizes and values that its label allows. */
  function exactGap({ tex, label, from = 1 }) {
    const gaps = range(from, 9).flatMap((n) => {
      const names = namesAt(n);
      const values = range(/2 ≤ k|k ≥ 2/.test(label) ? 2 : 0, /k < n/.test(label) ? n - 1 : n);
      return values.map((k) => {
        const [left, right] = sidesOf(tex).map((side) => evaluate(side, { ...names, k }));
        return Math.abs(left - right) / (Math.abs(left) || 1);
      });
    });
    return Math.max(...gaps);
  }

  function asymptoticGap(tex, n = 100_000) {
    const names = namesAt(n);
    const gaps = range(2, 6).flatMap((k) => {
      const [first, ...others] = sidesOf(tex).map((side) => evaluate(side, { ...names, k }));
      return others.map((other) => Math.abs(tex.includes('\\sim') ? other / first - 1 : other - first));
    });
    return Math.max(...gaps);
  }

  // The Gaussian limits and the limit at 0 are laws rather than numbers, and are tested with the moments.
  test.each(lines.filter(({ tex }) => !/N\(0, 1\)|X = 0/.test(tex)))('$label: $tex', (line) => {
    const { tex } = line;
    if (!isAsymptotic(tex)) expect(exactGap(line)).toBeLessThan(1e-13);
    else if (tex.includes('O(1)')) expect(asymptoticGap(tex, 10_000)).toBeCloseTo(asymptoticGap(tex), 2);
    else expect(asymptoticGap(tex)).toBeLessThan(6e-4);
  });

  if (!correction) return;
  test('the formula that is shown as misprinted does not hold', () => {
    const tex = correction.printed;
    expect(isAsymptotic(tex) ? asymptoticGap(tex) : exactGap({ tex, label: '' })).toBeGreaterThan(0.99);
  });
});
