import { extent, range } from 'd3-array';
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
  let sum = 0;
  for (let value = from; value <= to; value++) sum += f(value) ?? 0;
  return sum;
}

export function treesIn(bar: Bar, tally: Tally): number {
  return sumOver(bar, (value) => tally.get(value)?.count);
}
