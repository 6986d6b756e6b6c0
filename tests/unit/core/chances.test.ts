import { describe, expect, test } from 'vitest';
import { drawChances } from '../../../src/core/strong/algorithm1.ts';
import { stepChance } from '../../../src/core/weak/chances.ts';
import { allDraws, allTrees, bracketsOf, growByDraws, measuresOf, range, sizeOf } from '../support/evolution.ts';
import { stagesByLevel } from '../support/indexedTrees.ts';

const N = 6;

describe.each([0.2, 1, 3, Infinity])('with a bias of %d', (bias) => {
  /** An infinite bias leaves only the trees with the most levels. */
  const weightOf = (tree) => {
    const { levels } = measuresOf(tree);
    return bias === Infinity ? Number(levels === N - 1) : bias ** levels;
  };

  /** The weight of the trees whose history starts each way, for histories given as lists. */
  function weigher(cases) {
    const weights = new Map();
    for (const [tree, history] of cases) {
      for (const length of range(1, history.length)) {
        const key = history.slice(0, length).join(' ');
        weights.set(key, (weights.get(key) ?? 0) + weightOf(tree));
      }
    }
    return (history, length) => weights.get(history.slice(0, length).join(' '));
  }

  test('a draw has the share of the weight of the strong trees that go on that way', () => {
    const weigh = weigher(allDraws(N).map((draws) => [growByDraws(draws), draws]));
    for (const draws of allDraws(N)) {
      for (const i of range(3, N).filter((i) => weigh(draws, i - 1) > 0)) {
        const { split, widen } = drawChances(i, bias);
        expect(draws[i - 1] === i ? widen : split).toBeCloseTo(weigh(draws, i) / weigh(draws, i - 1), 10);
      }
    }
  });

  test('a step has the share of the weight of the weak trees that go on that way', () => {
    const cases = allTrees('weak', N).map((tree) => [tree, stagesByLevel(tree).map(bracketsOf)]);
    const weigh = weigher(cases);
    for (const [tree, history] of cases) {
      const sizes = stagesByLevel(tree).map(sizeOf);
      for (const step of range(1, sizes.length - 1).filter((step) => weigh(history, step) > 0)) {
        const share = weigh(history, step + 1) / weigh(history, step);
        expect(stepChance(N, sizes[step - 1], sizes[step], bias)).toBeCloseTo(share, 10);
      }
    }
  });
});
