import { describe, expect, test } from 'vitest';
import { probabilitiesOf } from '../../../../src/core/laws/ratio.ts';
import { strongInternalNodeChances } from '../../../../src/core/laws/strong.ts';
import { PARAMETERS } from '../../../../src/core/tree/tree.ts';
import { count, distribution } from '../../../../src/index.ts';
import { maxDistributed } from '../../../../src/statistics/shared/distribution.ts';
import { allTrees, measuresOf, range } from '../../support/evolution.ts';
import { refusal } from '../../support/refusal.ts';

describe.each(['strong', 'weak'])('%s trees', (model) => {
  test.each(range(1, 8))('every parameter agrees with a count of all the trees of size %i', (n) => {
    const measures = allTrees(model, n).map(measuresOf);
    for (const parameter of PARAMETERS) {
      const counts = [];
      for (const { [parameter]: value } of measures) counts[value] = (counts[value] ?? 0n) + 1n;
      expect(distribution(model, parameter, n)).toEqual(Array.from(counts, (trees) => trees ?? 0n));
    }
  });

  test.each(PARAMETERS)('the counts by %s add up to all the trees at a large size', (parameter) => {
    const n = model === 'weak' && parameter.endsWith('Nodes') ? 100 : 1000;
    const counts = distribution(model, parameter, n);
    expect(counts.every((trees) => trees >= 0n)).toBe(true);
    expect(counts.reduce((a, b) => a + b)).toBe(count(model, n));
  });

  test.each(PARAMETERS)('a size past the limit for %s is refused with the limit', (parameter) => {
    const limit = maxDistributed(model, parameter);
    expect(refusal(() => distribution(model, parameter, limit + 1)).message).toContain(limit.toLocaleString('en'));
  });
});

test.each(['internalNodes', 'binaryNodes'])('weak %s agree with a plain expansion of the substitution', (parameter) => {
  // ways[n][v] counts the trees of size n and value v. A step expands the leaves one after another.
  const N = 22;
  const blank = () => range(0, N).map(() => Array(N + 1).fill(0n));
  const ways = blank();
  ways[1][0] = 1n;
  for (let k = 1; k < N; k++) {
    let grown = blank();
    grown[0] = ways[k];
    for (let leaf = 0; leaf < k; leaf++) {
      const next = blank();
      for (let size = 0; size < N; size++)
        for (let part = 1; size + part <= N; part++) {
          const marked = Number(parameter === 'binaryNodes' ? part === 2 : part > 1);
          for (let v = 0; v < N; v++) next[size + part][v + marked] += grown[size][v];
        }
      grown = next;
    }
    for (let n = k + 1; n <= N; n++) ways[n] = ways[n].map((trees, v) => trees + grown[n][v]);
  }
  expect(distribution('weak', parameter, N)).toEqual(ways[N].slice(0, N));
});

test('bad arguments are refused by name', () => {
  expect(refusal(() => distribution('strong', 'height', 5)).message).toContain('height');
  expect(refusal(() => distribution('yule', 'levels', 5)).message).toContain('yule');
  for (const n of [0, 2.5, NaN]) expect(refusal(() => distribution('weak', 'levels', n)).message).toContain('whole');
});

test('changing a result does not change the next one', () => {
  distribution('strong', 'rootLeaves', 3).fill(7n);
  expect(distribution('strong', 'rootLeaves', 3)).toEqual([0n, 2n, 0n, 1n]);
});

test('the law of strong internal nodes in floats is the exact one', () => {
  const exact = probabilitiesOf(distribution('strong', 'internalNodes', 400));
  expect(strongInternalNodeChances(400)).toEqual(exact.map((chance) => expect.closeTo(chance, 12)));
});
