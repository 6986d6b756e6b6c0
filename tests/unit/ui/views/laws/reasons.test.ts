import { expect, test } from 'vitest';
import { reasonOf } from '../../../../../src/statistics/laws/all.ts';
import { allTrees, measuresOf, range } from '../../../support/evolution.ts';

test.each(range(3, 8))('the reason for the leaves on a strong root holds with %i leaves', (n) => {
  expect(reasonOf('strong', 'rootLeaves').picture).toMatch(
    /on average \(k² − 1\)\/n are left.* chance 2k\/\(k \+ 1\)!/,
  );
  const all = allTrees('strong', n).map(measuresOf);
  for (const k of range(2, n - 1)) {
    const withK = all.filter(({ rootArity }) => rootArity === k);
    const left = withK.reduce((sum, { rootLeaves }) => sum + rootLeaves, 0);
    expect(left * n).toBe((k * k - 1) * withK.length);
    expect(withK.length * range(1, k + 1).reduce((a, b) => a * b)).toBe(2 * k * all.length);
  }
});
