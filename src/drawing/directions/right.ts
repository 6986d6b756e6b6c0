import { between } from '../arithmetic.ts';
import type { TimeDirection } from './timeDirection.ts';

/** The height of the axis's numbers, which stand in a line above the tree. */
const AXIS_LINE = 20;

export const RIGHT: TimeDirection = {
  label: 'Right',
  arrow: '→',
  keys: { position: ['Up', 'Down'], time: ['Left', 'Right'] },
  upright: 'across',
  listsNames: true,
  leafLine: {
    horizontal: false,
    cell: (pitch) => ({ width: Infinity, height: pitch }),
    footprint: ({ width, height }) => ({ across: height, along: width }),
    narrowestBar: 3,
  },
  widestSpacing: 65,
  crowding: 1,
  largestTile: 30,
  workingRoom: { roomy: 26, tight: 4 },
  roomOnAxis: (width) => width,
  namesRoom: ({ width }) => Math.max(0.4 * width, Math.min(0.6 * width, width - 190, 260)),
  blocksPlace: () => 'below',
  treeBox: (free, { rim, axis }) => ({
    left: free.left + 14,
    right: free.right - rim,
    top: free.top + (axis ? AXIS_LINE : 4),
    bottom: free.bottom - 4,
  }),
  plane: ({ left, right, top, bottom }) => ({
    across: bottom - top,
    along: right - left,
    point: (across, along) => ({ x: left + along, y: between(top, bottom, across) }),
    invert: ({ x, y }) => [(y - top) / (bottom - top), x - left],
    heading: () => 0,
    axisAt: -(AXIS_LINE / 2 + 2) / (bottom - top),
  }),
  exportSizing: {
    perLeaf: 36,
    leastTime: 320,
    outlineLength: 1600,
    growth: (_, plane, { across, along }) => [along - plane.along, across - plane.across],
    namesRoom: ({ width }) => 0.55 * width,
    uprightLength: ({ across, leaves, labelled }, width) =>
      Math.min(across, Math.max(labelled.across, Math.min(leaves * 26, 0.9 * width))),
    stepWidth: (leaves, levels) => Math.max(levels * 22, leaves * 12),
  },
};
