import { describe, expect, test } from 'vitest';
import { MAX_LEAVES } from '../../../../src/core/inputError.ts';
import { measure, PARAMETERS } from '../../../../src/core/tree/tree.ts';
import { exploreLink } from '../../../../src/formats/links/exploreLink.ts';
import {
  distribution,
  exampleWithin,
  maxDistributed,
  occursWithin,
} from '../../../../src/statistics/shared/distribution.ts';
import { allTrees, gapWord, measuresOf, range } from '../../support/evolution.ts';
import { specOf } from '../../support/specOf.ts';

const only = (value) => ({ from: value, to: value });

describe.each(['strong', 'weak'])('%s trees', (model) => {
  test.each(range(1, 7))('with %i leaves, exactly the values that occur have an example', (n) => {
    const all = new Map(allTrees(model, n).map((tree) => [gapWord(tree).join(), measuresOf(tree)]));
    for (const parameter of PARAMETERS) {
      const values = new Set([...all.values()].map((measures) => measures[parameter]));
      for (const value of range(-1, n + 1)) {
        const tree = exampleWithin(parameter, n, only(value));
        expect(occursWithin(parameter, n, only(value))).toBe(values.has(value));
        if (values.has(value)) expect(all.get(tree.gaps.join())[parameter]).toBe(value);
        else expect(tree).toBeUndefined();
      }
    }
  });

  test.each(PARAMETERS)('%s: values with a count have an example, which survives its link', (parameter) => {
    const counts = distribution(model, parameter, 60);
    for (const value of range(0, 61)) expect(occursWithin(parameter, 60, only(value))).toBe(counts[value] > 0n);
    const n = maxDistributed(model, parameter);
    for (const value of [0, 1, 2, 3, n / 2, n - 3, n - 2, n - 1, n]) {
      const tree = exampleWithin(parameter, n, only(value));
      if (!tree) continue;
      const { source } = specOf(exploreLink({ model, source: { kind: 'given', tree } }));
      expect(measure(source.tree)).toMatchObject({ leaves: n, [parameter]: value });
    }
  });
});

test('a range gives its first value that occurs, at the largest size too', () => {
  const n = MAX_LEAVES;
  expect(measure(exampleWithin('binaryNodes', n, { from: n - 2, to: n + 5 }))).toMatchObject({
    leaves: n,
    binaryNodes: n - 1,
  });
});
