import { expect, test } from 'vitest';
import { readLink } from '../../../../src/formats/links/link.ts';
import { equationsLink, growthLink, readEquations, readGrowth } from '../../../../src/formats/links/proofLinks.ts';

test('links come back as they were written, whatever else they carry', () => {
  for (const bias of [0.2, 1, Infinity]) {
    const value = { model: 'weak', n: 12, rank: 1_622_632_572n, bias };
    expect(readGrowth(readLink(`${growthLink(value)}&present=1`).params)).toEqual({ value });
  }
  const value = { model: 'weak', n: 6 };
  expect(readEquations(readLink(`${equationsLink(value)}&present=1`).params)).toEqual({ value });
});

test.each([
  [readGrowth, 'n=13', '3 to 12 leaves'],
  [readGrowth, 'n=2', '3 to 12 leaves'],
  [readGrowth, 'model=weak&n=5&rank=75', 'from 0 to 74'],
  [readGrowth, 'bias=0', 'above 0'],
  [readEquations, 'n=7', '3 to 6 leaves'],
  [readEquations, 'model=tall', 'strong or weak'],
])('a damaged link is refused: %#', (read, query, refusal) => {
  expect(read(new URLSearchParams(query)).refusal).toContain(refusal);
});
