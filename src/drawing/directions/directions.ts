import type { Direction } from '../../core/indexed/directions.ts';
import type { Viewport } from '../../core/indexed/sight.ts';

export const TIME_DIRECTIONS: Record<
  Direction,
  { label: string; leavesInRow?: boolean; listsNames: boolean; keys: Record<keyof Viewport, [string, string]> }
> = {
  down: {
    label: 'Down',
    leavesInRow: true,
    listsNames: false,
    keys: { position: ['Left', 'Right'], time: ['Up', 'Down'] },
  },
  right: { label: 'Right', listsNames: true, keys: { position: ['Up', 'Down'], time: ['Left', 'Right'] } },
  radial: { label: 'Round', listsNames: false, keys: { position: ['Left', 'Right'], time: ['Up', 'Down'] } },
};
