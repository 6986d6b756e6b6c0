import { extent, range, sum } from 'd3-array';
import type { Tally } from '../../core/laws/tally.ts';
import { grouped } from '../../core/numbers/digits.ts';

/** The values `from`..`to` of a histogram, which are one value unless there are too many to tell apart. */
export interface Bar {
  from: number;
  to: number;
}

export function barsOver(values: Iterable<number>, most: number): Bar[] {
  const [low, high] = extent(values) as [number, number];
  const width = Math.floor((high - low) / most) + 1;
  return range(low, high + 1, width).map((from) => ({ from, to: from + width - 1 }));
}

export function barName({ from, to }: Bar): string {
  return from === to ? grouped(from) : `${grouped(from)} to ${grouped(to)}`;
}

export function sumOver({ from, to }: Bar, f: (value: number) => number | undefined): number {
  let total = 0;
  for (let value = from; value <= to; value++) total += f(value) ?? 0;
  return total;
}

/** A bar may span millions of values, so this goes through the values that were met instead. */
export function treesIn({ from, to }: Bar, tally: Tally): number {
  return sum(tally, ([value, { count }]) => (value >= from && value <= to ? count : 0));
}
