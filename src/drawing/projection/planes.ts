// Each direction of time is a plane: a way to lay the unit square of (across, along) into a box of pixels.
import { pointRadial } from 'd3-shape';
import type { Direction } from '../../core/indexed/directions.ts';
import { between } from '../arithmetic.ts';
import type { Point } from '../marks.ts';

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Plane {
  /** The lengths in pixels of the line of leaves, and of the way from the root to that line. */
  across: number;
  along: number;
  /** `across` runs from 0 to 1, and `along` is in pixels. */
  point(across: number, along: number): Point;
  invert(point: Point): [across: number, along: number];
  /** Where time heads, in degrees clockwise from the right. */
  heading(across: number): number;
  /** The `across` at which the axis is numbered, given the room that the numbers have. */
  margin(room: number): number;
  /** Whether levels are curves. A tree then fills the plane, however small it is. */
  curved?: boolean;
}

/** The ring is left open at the top, for the numbers of the axis. */
const OPENING = 0.055;

export const PLANES: Record<Direction, (box: Box) => Plane> = {
  down: ({ left, right, top, bottom }) => ({
    across: right - left,
    along: bottom - top,
    point: (across, along) => ({ x: between(left, right, across), y: top + along }),
    invert: ({ x, y }) => [(x - left) / (right - left), y - top],
    heading: () => 90,
    margin: (room) => -room / 2 / (right - left),
  }),
  right: ({ left, right, top, bottom }) => ({
    across: bottom - top,
    along: right - left,
    point: (across, along) => ({ x: left + along, y: between(top, bottom, across) }),
    invert: ({ x, y }) => [(y - top) / (bottom - top), x - left],
    heading: () => 0,
    margin: () => -11 / (bottom - top),
  }),
  radial({ left, right, top, bottom }) {
    const centre = { x: (left + right) / 2, y: (top + bottom) / 2 };
    const radius = Math.min(right - left, bottom - top) / 2;
    const turnOf = (across: number): number => OPENING / 2 + across * (1 - OPENING);
    return {
      across: 2 * Math.PI * radius * (1 - OPENING),
      along: radius,
      point(across, along) {
        const [x, y] = pointRadial(2 * Math.PI * turnOf(across), Math.max(along, 0));
        return { x: centre.x + x, y: centre.y + y };
      },
      invert({ x, y }) {
        const turn = (Math.atan2(x - centre.x, centre.y - y) / (2 * Math.PI) + 1) % 1;
        return [(turn - OPENING / 2) / (1 - OPENING), Math.hypot(x - centre.x, y - centre.y)];
      },
      heading: (across) => 360 * turnOf(across) - 90,
      margin: () => -OPENING / 2 / (1 - OPENING),
      curved: true,
    };
  },
};
