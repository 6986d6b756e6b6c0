import { describe, expect, test } from 'vitest';
import { Random } from '../../../../src/core/numbers/random.ts';
import { callOf } from '../../../../src/core/weak/algorithm2.ts';
import { partsOf } from '../../../../src/core/weak/composition.ts';
import { count, enumerate, rank, sample, unrank } from '../../../../src/index.ts';
import { anyGapWord, forAll } from '../../support/arbitraries.ts';
import { allDraws, expand, gapWord, growByDraws, LEAF, range, treeOfWord } from '../../support/evolution.ts';
import { refusal } from '../../support/refusal.ts';

/** The compositions in Algorithm 2's order: a longer last part first, then a last part of 1. */
function compositions(n, k) {
  if (k < 1 || k > n) return [];
  if (k === n) return [Array(n).fill(1)];
  return [
    ...compositions(n - 1, k).map((parts) => [...parts.slice(0, -1), parts.at(-1) + 1]),
    ...compositions(n - 1, k - 1).map((parts) => [...parts, 1]),
  ];
}

function weakInOrder(n) {
  if (n === 1) return [LEAF];
  return range(1, n - 1)
    .reverse()
    .flatMap((k) => {
      const smaller = weakInOrder(k);
      return compositions(n, k).flatMap((parts) => smaller.map((tree) => expand(tree, parts)));
    });
}

const IN_ORDER = { strong: (n) => allDraws(n).map(growByDraws), weak: weakInOrder };

describe.each(['strong', 'weak'])('%s ranks', (model) => {
  test.each(range(1, 7))('follow the literal order at size %i', (n) => {
    const words = IN_ORDER[model](n).map(gapWord);
    expect([...enumerate(model, n)].map(({ gaps }) => [...gaps])).toEqual(words);
    expect(words.map((word) => Number(rank(model, treeOfWord(word))))).toEqual(range(0, words.length - 1));
  });

  test('go both ways at size 1,000, at the ends of the range too', () => {
    const total = count(model, 1000);
    for (const wanted of [0n, total - 1n, new Random(1).belowBig(total)]) {
      expect(rank(model, unrank(model, 1000, wanted))).toBe(wanted);
    }
    const tree = sample(model, 1000, { seed: 2, bias: 0.001 });
    expect(unrank(model, 1000, rank(model, tree))).toEqual(tree);
  });

  test('are enumerated lazily, and again on a second pass', () => {
    const trees = enumerate(model, 60);
    const [, second] = trees;
    const [first] = trees;
    expect([rank(model, first), rank(model, second)]).toEqual([0n, 1n]);
  });

  test('refuse a rank out of range with the range, and a size past the limit at once', () => {
    expect(refusal(() => unrank(model, 4, 13n)).message).toContain(`0 to ${model === 'weak' ? 12 : 11},`);
    expect(refusal(() => unrank(model, 4, -1n)).message).toContain('-1 is outside');
    expect(refusal(() => unrank(model, 4, 1)).message).toContain('BigInt');
    expect(refusal(() => enumerate(model, 10_001)).message).toContain('limit');
    expect(refusal(() => rank(model, sample(model, 10_001, { seed: 1 }))).message).toContain('limit');
  });
});

test('any weak tree comes back from its rank', () => {
  forAll(anyGapWord(), (word) =>
    expect([...unrank('weak', word.length + 1, rank('weak', treeOfWord(word))).gaps]).toEqual(word),
  );
});

test('a tree that is not strong has no strong rank', () => {
  expect(refusal(() => rank('strong', treeOfWord([2, 1, 2]))).message).toContain('Level 2 holds 2 nodes');
});

test('a call of Algorithm 2 shows its working', () => {
  // Size 5 has 4 × 13 trees that come from size 4, then 6 × 3 from size 3.
  const call = callOf(5, 60n);
  expect(call).toMatchObject({ subtracted: [52n], k: 3, rest: 8n, divisor: 3n, quotient: 2n, remainder: 2n });
  expect(partsOf(5, call.old)).toEqual(compositions(5, 3)[2]);
});
