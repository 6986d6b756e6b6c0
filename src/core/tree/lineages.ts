import type { Blocks } from './blocks.ts';
import { timeRangeOf, type Times } from './times.ts';

export interface LineagePoint {
  time: number;
  lineages: number;
}

/**
 * How many lineages there are from each level on, ending at the tree's height. Without times, a level's time is its
 * number. A point is left out while both its time and its count are within a thousandth of the last one kept.
 */
export function lineagesOf({ end }: Blocks, times?: Times): LineagePoint[] {
  const levels = end.length - 1;
  const height = times ? timeRangeOf(times)[1] : levels + 1;
  const points: LineagePoint[] = [{ time: times?.levels[0] ?? 1, lineages: 1 }];
  for (let level = 1; level <= levels; level++) {
    const point = { time: times ? times.levels[level - 1] : level, lineages: end[level] + 1 };
    const last = points.at(-1)!;
    if (level === levels || point.lineages > last.lineages * 1.001 || point.time > last.time + height / 1000)
      points.push(point);
  }
  return [...points, { time: Math.max(height, points.at(-1)!.time), lineages: end[levels] + 1 }];
}
