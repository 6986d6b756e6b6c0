import { between } from '../arithmetic.ts';
import type { TimeDirection } from './direction.ts';

export const DOWN: TimeDirection = {
  label: 'Down',
  arrow: '↓',
  keys: { position: ['Left', 'Right'], time: ['Up', 'Down'] },
  arrangement: 'row',
  widestSpacing: 130,
  largestTile: 30,
  workingRoom: { roomy: 50, tight: 24 },
  namesRoom: ({ height }) => 0.3 * height,
  blocksBeside: () => true,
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
  growth: (_, across, along) => [across, along],
};
