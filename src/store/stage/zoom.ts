import { WHOLE, type Span, type Viewport } from '../../core/indexed/sight.ts';
import { clamp } from '../../drawing/arithmetic.ts';

/** The closest zoom shows this fraction of the time axis. Across the tree, the closest zoom shows two leaves. */
const NARROWEST_TIME = 1e-3;

export function narrowest(axis: keyof Viewport, leaves: number): number {
  return axis === 'time' ? NARROWEST_TIME : Math.min(0.5, 2 / leaves);
}

/** Scales a span and moves the point at fraction `from` of it to fraction `to`, without passing the tree's ends. */
export function movedSpan({ start, size }: Span, factor: number, from: number, to: number, least: number): Span {
  const scaled = clamp(size * factor, least, 1);
  return { start: clamp(start + from * size - to * scaled, 0, 1 - scaled), size: scaled };
}

/** The span of a given size round a given middle. */
export function spanRound(middle: number, size: number, leaves: number): Span {
  return movedSpan(WHOLE.position, size, middle, 0.5, narrowest('position', leaves));
}
