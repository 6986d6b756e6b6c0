// The one place where (position, time) becomes pixels, and back.
import type { Span } from '../../core/indexed/sight.ts';
import { between, clamp } from '../arithmetic.ts';
import type { TimeDirection } from '../directions/timeDirection.ts';
import type { Layout, Spot } from '../layout/layout.ts';
import { byDepthOf } from '../look.ts';
import { pointBetween, type Point } from '../marks.ts';
import type { Moment } from '../moment.ts';
import type { Areas } from './areas.ts';

export interface Projection {
  /** `beyond` goes that many pixels further in the direction of time. */
  point(spot: Spot, beyond?: number): Point;
  spot(point: Point): Spot;
  /** Where the axis has its number for a time. */
  axisPoint(time: number): Point;
  /** Where time heads at a position, in degrees clockwise from the right. */
  heading(position: number): number;
  /** The pixels from one leaf to the next, and from time 0 to time 1. */
  spacing: number;
  length: number;
  /** The visible ranges of positions and times. */
  positions: [number, number];
  times: [number, number];
  curved: boolean;
  /** How many straight pieces a whole turn of a ring is drawn in. */
  piecesPerTurn: number;
}

/** However few the levels, they stand no further apart than this. */
const [TALLEST_LEVEL, TALLEST_GENERATION] = [150, 110];

function inViewport({ start, size }: Span, from: number, to: number): [number, number] {
  return [between(from, to, start), between(from, to, start + size)];
}

/** The positions at the two ends of a line of `pixels`. A tree of few leaves stands in its middle, with room to spare. */
export function withSpareRoom([from, to]: Layout['sides'], pixels: number, direction: TimeDirection): [number, number] {
  const spare = Math.max(0, pixels / direction.widestSpacing - (to - from)) / 2;
  return [from - spare, to + spare];
}

function onto(areas: Areas, { look, timeAxis }: Moment, { sides, height }: Layout): Projection {
  const { plane, direction } = areas;
  const { curved = false } = direction;
  const positions = inViewport(look.viewport.position, ...withSpareRoom(sides, plane.across, direction));
  const times = inViewport(look.viewport.time, 0, 1);
  const fitted = (wanted: number): number => clamp(wanted, 1, plane.along);
  const timed = between(fitted(timeAxis.length * TALLEST_LEVEL), plane.along, look.dates);
  const used = between(timed, fitted(height * TALLEST_GENERATION), byDepthOf(look));
  const start = curved ? 0 : (plane.along - used) / 2;
  // These run thousands of times in a frame, so they are plain arithmetic.
  const across = (position: number): number => (position - positions[0]) / (positions[1] - positions[0]);
  const length = (curved ? plane.along * clamp(timeAxis.length, 1e-3, 1) : used) / (times[1] - times[0]);
  const along = (time: number): number => start + (time - times[0]) * length;
  return {
    point: ({ position, time }, beyond = 0) => plane.point(across(position), along(time) + beyond),
    spot(point) {
      const [share, pixels] = plane.invert(point);
      return { position: between(...positions, share), time: times[0] + (pixels - start) / length };
    },
    axisPoint: (time) => plane.point(plane.axisAt, along(time)),
    heading: (position) => plane.heading(across(position)),
    spacing: plane.across / (positions[1] - positions[0]),
    length,
    positions,
    times,
    curved,
    piecesPerTurn: look.lowDetail ? 40 : 120,
  };
}

function blend(a: Projection, b: Projection, share: number): Projection {
  return {
    ...a,
    point: (spot, beyond) => pointBetween(a.point(spot, beyond), b.point(spot, beyond), share),
    axisPoint: (time) => pointBetween(a.axisPoint(time), b.axisPoint(time), share),
    spacing: between(a.spacing, b.spacing, share),
    length: between(a.length, b.length, share),
    curved: a.curved || b.curved,
  };
}

/** While the direction of time is changing, each point is interpolated between the directions' projections. */
export function projectionOf(blended: { areas: Areas; weight: number }[], moment: Moment, layout: Layout): Projection {
  let total = blended[0].weight;
  return blended
    .slice(1)
    .reduce(
      (sum, { areas, weight }) => blend(sum, onto(areas, moment, layout), weight / (total += weight)),
      onto(blended[0].areas, moment, layout),
    );
}

export function isInSight({ positions, times }: Projection, { position, time }: Spot): boolean {
  return position >= positions[0] && position <= positions[1] && time >= times[0] - 1e-6 && time <= times[1] + 1e-6;
}
