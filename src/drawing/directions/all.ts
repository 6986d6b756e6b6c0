import type { Direction } from '../../core/indexed/directions.ts';
import type { TimeDirection } from './timeDirection.ts';
import { DOWN } from './down.ts';
import { RADIAL } from './radial.ts';
import { RIGHT } from './right.ts';

export const TIME_DIRECTIONS: Record<Direction, TimeDirection> = { down: DOWN, right: RIGHT, radial: RADIAL };
