import { expect, test } from 'vitest';
import { Random } from '../../../../../src/core/numbers/random.ts';
import { sortByTime } from '../../../../../src/formats/read/trees/sortByTime.ts';

test.each([
  ['of every magnitude', (random) => 2 ** (80 * random.unit() - 40)],
  ['with many ties', (random) => random.below(50) / 10],
  ['that differ in their last bits', (random) => 1 + random.below(1e6) * 2 ** -52],
  ['of which some are negative', (random) => random.unit() - 0.1],
])('times %s are sorted as the built-in sort does', (_, draw) => {
  const random = new Random(1);
  const times = Float64Array.from({ length: 30_001 }, () => draw(random)).subarray(1);
  const sorted = times.toSorted();
  const nodes = Uint32Array.from(times.keys());
  sortByTime(nodes, times);
  expect(nodes.every((node, i) => times[node] === sorted[i])).toBe(true);
  expect(new Set(nodes).size).toBe(times.length);
});
