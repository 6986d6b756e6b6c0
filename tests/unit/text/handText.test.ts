import { expect, test } from 'vitest';
import { guidanceText } from '../../../src/text/caption.ts';

test('a student is told that a lone leaf is the start, and that marks are not kept until Split', () => {
  for (const picks of [false, true]) expect(guidanceText(1, picks, false)).toMatch(/starts as this leaf/);
  for (const count of [1, 3]) expect(guidanceText(count, true, true)).toMatch(/Split.*nor kept/);
});
