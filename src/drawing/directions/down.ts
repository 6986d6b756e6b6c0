import { between, clamp } from '../arithmetic.ts';
import type { LineStyle, TimeDirection } from './timeDirection.ts';

export const ROW: LineStyle = {
  horizontal: true,
  cell: (pitch) => ({ width: pitch, height: Infinity }),
  footprint: ({ width, height }) => ({ across: width, along: height }),
  narrowestBar: 3,
};

export const DOWN: TimeDirection = {
  label: 'Down',
  arrow: '↓',
  keys: { position: ['Left', 'Right'], time: ['Up', 'Down'] },
  upright: 'along',
  leafLine: ROW,
  widestSpacing: 130,
  crowding: 1,
  largestTile: 30,
  workingRoom: { roomy: 50, tight: 24 },
  roomOnAxis: () => 0,
  namesRoom: ({ height }) => 0.3 * height,
  blocksPlace: () => 'onLevels',
  treeBox: (free, { rim, axis }) => ({
    ...free,
    left: free.left + axis,
    top: free.top + 12,
    bottom: free.bottom - rim,
  }),
  plane: ({ left, right, top, bottom }, { axis }) => ({
    across: right - left,
    along: bottom - top,
    point: (across, along) => ({ x: between(left, right, across), y: top + along }),
    invert: ({ x, y }) => [(x - left) / (right - left), y - top],
    heading: () => 90,
    axisAt: -axis / 2 / (right - left),
  }),
  exportSizing: {
    perLeaf: 56,
    leastTime: 220,
    outlineLength: 1600,
    growth: (_, plane, { across, along }) => [across - plane.across, along - plane.along],
    namesRoom: ({ height }) => 0.4 * height,
    uprightLength: ({ along, levels, labelled }, width) =>
      Math.max(Math.min(along, 0.55 * width, (levels + 1) * clamp(width / 14, 24, 60)), labelled.along),
    stepWidth: (leaves, _, pitch) => leaves * pitch,
  },
};
