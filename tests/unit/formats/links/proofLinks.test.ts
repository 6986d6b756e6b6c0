import { expect, test } from 'vitest';
import { readLink } from '../../../../src/formats/links/link.ts';
import { EQUATIONS_LINK, GROWTH_LINK } from '../../../../src/formats/links/proofLinks.ts';

test('links come back as they were written, whatever else they carry', () => {
  for (const bias of [0.2, 1, Infinity]) {
    const value = { model: 'weak', n: 12, rank: 1_622_632_572n, bias };
    expect(GROWTH_LINK.read(readLink(`${GROWTH_LINK.write(value)}&present=1`).params)).toEqual({ value });
  }
  const value = { model: 'weak', n: 6 };
  expect(EQUATIONS_LINK.read(readLink(`${EQUATIONS_LINK.write(value)}&present=1`).params)).toEqual({ value });
});

test.each([
  [GROWTH_LINK.read, 'n=13', '3 to 12 leaves'],
  [GROWTH_LINK.read, 'n=2', '3 to 12 leaves'],
  [GROWTH_LINK.read, 'model=weak&n=5&rank=75', 'from 0 to 74'],
  [GROWTH_LINK.read, 'bias=0', 'above 0'],
  [EQUATIONS_LINK.read, 'n=7', '3 to 6 leaves'],
  [EQUATIONS_LINK.read, 'model=tall', 'strong or weak'],
])('a damaged link is refused: %#', (read, query, refusal) => {
  expect(read(new URLSearchParams(query)).refusal).toContain(refusal);
});
