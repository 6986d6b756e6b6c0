import { between } from '../arithmetic.ts';
import type { TimeDirection } from './direction.ts';

/** The height of the axis's numbers, which stand in a line above the tree. */
const AXIS_LINE = 20;

export const RIGHT: TimeDirection = {
  label: 'Right',
  arrow: '→',
  keys: { position: ['Up', 'Down'], time: ['Left', 'Right'] },
  arrangement: 'column',
  listsNames: true,
  widestSpacing: 65,
  largestTile: 30,
  workingRoom: { roomy: 26, tight: 4 },
  namesRoom: ({ width }) => Math.max(0.4 * width, Math.min(0.6 * width, width - 190, 260)),
  blocksBeside: () => false,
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
  growth: (_, across, along) => [along, across],
};
