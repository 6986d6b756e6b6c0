// The one place where (position, time) becomes pixels, and back.
import { scaleLinear } from 'd3-scale';
import { between } from '../arithmetic.ts';
import type { Spot } from '../layout/layout.ts';
import type { Span } from '../look.ts';
import type { Moment } from '../moment.ts';
import type { Areas } from './areas.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Projection {
  /** `beyond` goes that many pixels further in the direction of time. */
  point(spot: Spot, beyond?: number): Point;
  spot(point: Point): Spot;
  /** The pixels from one leaf to the next. */
  spacing: number;
  /** The first and last position in sight. */
  positions: [number, number];
}

/** However few the leaves or the generations, they stand no further apart than this. */
export const WIDEST_SPACING = 130;
const TALLEST_GENERATION = 110;

function inWindow({ start, size }: Span, from: number, to: number): [number, number] {
  return [between(from, to, start), between(from, to, start + size)];
}

export function projectionOf({ indexed, look }: Moment, areas: Areas, breadth: number): Projection {
  const { left, right, top, baseline } = areas;
  const spare = Math.max(0, (right - left) / WIDEST_SPACING - breadth) / 2;
  const positions = inWindow(look.window.position, -spare, breadth + spare);
  const unused = (look.shape * Math.max(0, baseline - top - indexed.height * TALLEST_GENERATION)) / 2;
  const x = scaleLinear(positions, [left, right]);
  const y = scaleLinear(inWindow(look.window.time, 0, 1), [top + unused, baseline - unused]);
  return {
    point: ({ position, time }, beyond = 0) => ({ x: x(position), y: y(time) + beyond }),
    spot: (point) => ({ position: x.invert(point.x), time: y.invert(point.y) }),
    spacing: x(1) - x(0),
    positions,
  };
}
