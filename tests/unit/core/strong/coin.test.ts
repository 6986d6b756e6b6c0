import { expect, test } from 'vitest';
import { Random } from '../../../../src/core/numbers/random.ts';
import { coinOdds, sampleByCoin } from '../../../../src/core/strong/coin.ts';
import { misfit, REJECT, tally } from '../../support/chiSquare.ts';
import { allTrees, ranked } from '../../support/evolution.ts';

test.each([1, 2, 3, 4, 5, 6])('the coin’s chances add up to 1 over the trees with %i leaves', (n) => {
  const total = allTrees('strong', n).reduce((sum, tree) => sum + 1 / Number(coinOdds(ranked(tree))), 0);
  expect(total).toBeCloseTo(1, 12);
});

test('the coin follows its exact law, and is far from uniform', () => {
  const random = new Random(1);
  const counts = tally(20_000, () => sampleByCoin(5, random).gaps.join());
  const trees = allTrees('strong', 5).map(ranked);
  const law = (weigh) => new Map(trees.map((tree) => [tree.gaps.join(), weigh(tree)]));
  expect(
    misfit(
      counts,
      law((tree) => 1 / Number(coinOdds(tree))),
    ),
  ).toBeLessThan(REJECT);
  expect(
    misfit(
      counts,
      law(() => 1),
    ),
  ).toBeGreaterThan(REJECT);
});
