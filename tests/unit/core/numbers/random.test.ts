import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Random } from '../../../../src/core/numbers/random.ts';
import { forAll } from '../../support/arbitraries.ts';
import { misfit, REJECT, tally } from '../../support/chiSquare.ts';
import { range } from '../../support/evolution.ts';

const uniform = (outcomes) => new Map(outcomes.map((outcome) => [outcome, 1]));

test('the bits are those of xoshiro128** worked in big integers', () => {
  const word = (value) => BigInt.asUintN(32, value);
  const rotate = (value, by) => word(value << by) | (value >> (32n - by));
  const random = new Random(1);
  let [a, b, c, d] = Array.from(random.state, (value) => word(BigInt(value)));
  for (let i = 0; i < 1000; i++) {
    expect(BigInt(random.bits())).toBe(word(rotate(word(b * 5n), 7n) * 9n));
    [a, b, c, d] = [a ^ d ^ b, b ^ c ^ a, c ^ a ^ word(b << 9n), rotate(d ^ b, 11n)];
  }
});

test('a bounded integer is what rejection gives in exact arithmetic', () => {
  forAll(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 2 ** 32 - 1 })), ([seed, bound]) => {
    const [random, twin] = [new Random(seed), new Random(seed)];
    const exact = range(1, 400)
      .map(() => BigInt(twin.bits()) * BigInt(bound))
      .filter((product) => product % 2n ** 32n >= 2n ** 32n % BigInt(bound))
      .map((product) => Number(product >> 32n));
    expect(exact.map(() => random.below(bound))).toEqual(exact);
  });
});

// A remainder would favour the lowest third of this range, and scaling without rejection every third number.
const AWKWARD = 3 * 2 ** 30;

test.each([
  ['a small bound', 7, (random) => random.below(7)],
  ['the thirds of an awkward bound', 3, (random) => Math.floor(random.below(AWKWARD) / 2 ** 30)],
  ['the remainders of an awkward bound', 3, (random) => random.below(AWKWARD) % 3],
  ['a small big integer', 5, (random) => Number(random.belowBig(5n))],
  ['the top of a long big integer', 5, (random) => Number(random.belowBig(5n << 95n) >> 95n)],
  ['the bottom of a long big integer', 8, (random) => Number(random.belowBig(5n << 95n) % 8n)],
  ['the top of a fraction', 16, (random) => Math.floor(random.unit() * 16)],
  ['the last bits of a fraction', 16, (random) => (random.unit() * 2 ** 53) % 16],
])('%s: uniform', (_, outcomes, draw) => {
  const random = new Random(3);
  expect(
    misfit(
      tally(20_000, () => draw(random)),
      uniform(range(0, outcomes - 1)),
    ),
  ).toBeLessThan(REJECT);
});

test('the same test rejects a remainder', () => {
  const random = new Random(3);
  const counts = tally(20_000, () => Math.floor((random.bits() % AWKWARD) / 2 ** 30));
  expect(misfit(counts, uniform([0, 1, 2]))).toBeGreaterThan(REJECT);
});

test.each([1, 2 ** 32])('seeds %d apart start independently', (stride) => {
  const first = (i) => new Random(i * stride).below(8);
  const counts = tally(20_000, (i) => 8 * first(2 * i) + first(2 * i + 1));
  expect(misfit(counts, uniform(range(0, 63)))).toBeLessThan(REJECT);
});

test('a shuffle gives each of the 24 orders equally often', () => {
  const random = new Random(4);
  const orders = range(1234, 4321)
    .map(String)
    .filter((digits) => [...digits].sort().join('') === '1234');
  const counts = tally(20_000, () => random.shuffle(Uint32Array.of(1, 2, 3, 4)).join(''));
  expect(misfit(counts, uniform(orders))).toBeLessThan(REJECT);
});
