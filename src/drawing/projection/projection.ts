// The one place where (position, time) becomes pixels, and back. Lines are clipped to the viewport on the way.
import type { Span } from '../../core/indexed/sight.ts';
import { between, clamp } from '../arithmetic.ts';
import type { TimeDirection } from '../directions/timeDirection.ts';
import type { Layout, Spot, Wedge } from '../layout/layout.ts';
import { byDepthOf } from '../look.ts';
import { pointBetween, type Line, type Point } from '../marks.ts';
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
/** A line that comes from an earlier time shows for this many pixels before the axis starts. */
const STUB = 12;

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
  let total = 0;
  const parts = blended.map(({ areas, weight }) => [onto(areas, moment, layout), weight / (total += weight)] as const);
  return parts.slice(1).reduce((sum, [part, share]) => blend(sum, part, share), parts[0][0]);
}

export function isInSight({ positions, times }: Projection, { position, time }: Spot): boolean {
  return position >= positions[0] && position <= positions[1] && time >= times[0] - 1e-6 && time <= times[1] + 1e-6;
}

/** A point `beyond` the edge of what is in sight, where the row of gaps stands. */
export function rimPoint({ point, times }: Projection, position: number, beyond: number): Point {
  return point({ position, time: times[1] }, beyond);
}

function spotBetween(from: Spot, to: Spot, share: number): Spot {
  return { position: between(from.position, to.position, share), time: between(from.time, to.time, share) };
}

/** Clips a line to the viewport. The line must be monotonic, so that the result is a single piece. */
function clipped({ positions, times, length }: Projection, spots: Spot[]): Spot[] {
  const earliest = times[0] - STUB / length;
  const latest = times[1] + 1e-6;
  const inside = ({ position, time }: Spot): boolean =>
    position >= positions[0] && position <= positions[1] && time >= earliest && time <= latest;
  if (spots.every(inside)) return spots;
  const bounds = { position: positions, time: [earliest, latest] };
  return spots.slice(1).flatMap((to, i) => {
    let [enters, leaves] = [0, 1];
    for (const name of ['position', 'time'] as const) {
      const [a, b] = bounds[name].map((bound) => (bound - spots[i][name]) / (to[name] - spots[i][name]));
      [enters, leaves] = [Math.max(enters, Math.min(a, b) || 0), Math.min(leaves, Math.max(a, b) || 0)];
    }
    return enters < leaves ? [spotBetween(spots[i], to, enters), spotBetween(spots[i], to, leaves)] : [];
  });
}

/** The points of a line, with enough between them to follow a curve. */
export function pointsAlong({ point, curved, positions, piecesPerTurn }: Projection, spots: Spot[]): Point[] {
  const points = [point(spots[0])];
  for (let i = 1; i < spots.length; i++) {
    const turns = Math.abs(spots[i].position - spots[i - 1].position) / (positions[1] - positions[0]);
    const pieces = curved ? Math.ceil(piecesPerTurn * turns) : 1;
    for (let piece = 1; piece < pieces; piece++)
      points.push(point(spotBetween(spots[i - 1], spots[i], piece / pieces)));
    points.push(point(spots[i]));
  }
  return points;
}

/** A line that is out of sight has no points. */
export function lineThrough(projection: Projection, spots: Spot[]): Line {
  const shown = clipped(projection, spots);
  return shown.length === 0 ? [] : pointsAlong(projection, shown);
}

/** The line of one time, right across what is in sight. */
export function timeLine(projection: Projection, time: number): Line {
  const ends = projection.positions.map((position) => ({ position, time }));
  return lineThrough(projection, ends);
}

/** A wedge is a triangle, which the viewport may cut to any convex shape. */
export function wedgeLine(projection: Projection, wedge: Wedge): Line {
  const { positions, times, length } = projection;
  const [first, last] = [Math.max(wedge.time, times[0] - STUB / length), Math.min(wedge.endTime, times[1])];
  if (last <= first) return [];
  const corner = (side: number, time: number): Spot => ({
    position: clamp(between(wedge.position, side, (time - wedge.time) / (wedge.endTime - wedge.time)), ...positions),
    time,
  });
  const { from, to } = wedge;
  return pointsAlong(projection, [corner(from, first), corner(from, last), corner(to, last), corner(to, first)]);
}
