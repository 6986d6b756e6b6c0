import { expect, test } from 'vitest';
import { REASONS } from '../../../../../src/ui/views/laws/reasons.ts';
import { range } from '../../../support/evolution.ts';

/** The root of every strong tree, by the evolution: which children are leaves, and whether it is the newest node. */
function roots(n) {
  if (n === 2) return [{ children: [true, true], newest: true }];
  return roots(n - 1).flatMap(({ children, newest }) => {
    const own = children.flatMap((leaf, i) => (leaf ? [{ children: children.with(i, false), newest: false }] : []));
    const deeper = Array(n - 1 - own.length).fill({ children, newest: false });
    return [...own, ...deeper, { children: newest ? [...children, true] : children, newest }];
  });
}

test.each(range(3, 8))('the reason for the leaves on a strong root holds with %i leaves', (n) => {
  expect(REASONS.strong.rootLeaves.picture).toMatch(/on average \(k² − 1\)\/n are left.* chance 2k\/\(k \+ 1\)!/);
  const all = roots(n);
  for (const k of range(2, n - 1)) {
    const withK = all.filter(({ children }) => children.length === k);
    const left = withK.flatMap(({ children }) => children.filter(Boolean)).length;
    expect(left * n).toBe((k * k - 1) * withK.length);
    expect(withK.length * range(1, k + 1).reduce((a, b) => a * b)).toBe(2 * k * all.length);
  }
});
