// Projects lines that are straight in (position, time) into pixels, and clips them to the viewport.
import { between, clamp } from '../arithmetic.ts';
import type { Spot, Wedge } from '../layout/layout.ts';
import type { Line, Point } from '../marks.ts';
import type { Projection } from './projection.ts';

/** A line that comes from an earlier time shows for this many pixels before the axis starts. */
const STUB = 12;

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
  return lineThrough(
    projection,
    projection.positions.map((position) => ({ position, time })),
  );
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
