import { clamp } from '../../../drawing/arithmetic.ts';
import type { Span } from '../../../drawing/look.ts';

/** The closest zoom leaves two leaves in sight. */
export function narrowestSpan(leaves: number): number {
  return Math.min(0.5, 2 / leaves);
}

/** The span of a given size round a given middle, kept within the tree. */
export function spanRound(middle: number, size: number, leaves: number): Span {
  const fitted = clamp(size, narrowestSpan(leaves), 1);
  return { start: clamp(middle - fitted / 2, 0, 1 - fitted), size: fitted };
}
