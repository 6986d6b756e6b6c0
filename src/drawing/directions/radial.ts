import { pointRadial } from 'd3-shape';
import type { TimeDirection } from './timeDirection.ts';

/** The share of a turn that is left open at the top, for the numbers of the axis. */
const OPENING = 0.055;
/** The share of the radius that is left empty, as nodes near the very centre would have no room. */
const HOLE = 0.16;

/** The least pixels from the root to the rim of an exported ring. */
const LEAST_TIME = 220;

const turnOf = (across: number): number => OPENING / 2 + across * (1 - OPENING);

export const RADIAL: TimeDirection = {
  label: 'Round',
  arrow: 'outwards',
  keys: { position: ['Left', 'Right'], time: ['Up', 'Down'] },
  upright: 'across',
  curved: true,
  leafLine: {
    horizontal: false,
    // Upright tiles meet corner to corner on the diagonals.
    cell: (pitch) => ({ width: 0.8 * pitch, height: 0.8 * pitch }),
    footprint: ({ width }) => ({ across: width, along: width }),
    // A ring is three times as long as a strip, and is given about as many bars.
    narrowestBar: 7,
  },
  widestSpacing: Infinity,
  crowding: 1.5,
  largestTile: 24,
  workingRoom: { roomy: 26, tight: 4 },
  roomOnAxis: () => 0,
  // Names that head sideways go on into the room beside the ring.
  namesRoom: ({ width, height }) => 0.13 * Math.min(width, height),
  blocksPlace: ({ width, height }) => (width > height + 200 ? 'inList' : 'below'),
  // The axis's title is in a corner, which a ring leaves free unless the box is narrow.
  treeBox: ({ left, right, top, bottom }, { rim, axis }) => ({
    left: left + rim,
    right: right - rim,
    top: top + rim - (axis && right - left > 480 ? 16 : 0),
    bottom: bottom - rim,
  }),
  plane({ left, right, top, bottom }) {
    const centre = { x: (left + right) / 2, y: (top + bottom) / 2 };
    const radius = Math.min(right - left, bottom - top) / 2;
    const hole = HOLE * radius;
    return {
      across: 2 * Math.PI * radius * (1 - OPENING),
      along: radius - hole,
      point(across, along) {
        const [x, y] = pointRadial(2 * Math.PI * turnOf(across), Math.max(hole + along, 0));
        return { x: centre.x + x, y: centre.y + y };
      },
      invert({ x, y }) {
        const turn = (Math.atan2(x - centre.x, centre.y - y) / (2 * Math.PI) + 1) % 1;
        return [(turn - OPENING / 2) / (1 - OPENING), Math.hypot(x - centre.x, y - centre.y) - hole];
      },
      heading: (across) => 360 * turnOf(across) - 90,
      axisAt: -OPENING / 2 / (1 - OPENING),
    };
  },
  exportSizing: {
    perLeaf: 36,
    leastTime: LEAST_TIME,
    outlineLength: 3400,
    growth({ width, height }, plane, { across }) {
      const more = Math.max((across - plane.across) / 3, 2 * (LEAST_TIME - plane.along));
      return [height + more - width, more];
    },
    namesRoom: ({ width, height }) => Math.min(0.3 * width, 0.4 * height),
    uprightLength: ({ across }) => Math.max(across, 1400),
    stepWidth: (leaves) => 140 + leaves * 5,
  },
};
