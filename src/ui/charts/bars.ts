import type * as Plot from '@observablehq/plot';
import { extent, range, sum } from 'd3-array';
import type { Tally } from '../../core/laws/tally.ts';
import { grouped } from '../../core/words.ts';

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

/** An axis under bars, with whole ticks that are far enough apart for their digits. */
export function valueAxis(bars: Bar[], label: string, width: number): Plot.ScaleOptions {
  const [low, high] = [bars[0].from, bars.at(-1)!.to];
  const room = Math.max(1, Math.floor((width - 60) / (grouped(high).length * 8 + 20)));
  const least = (high - low + 1) / Math.min(room, 24);
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  const step = [1, 2, power < 100 ? 2 : 2.5, 5, 10].find((factor) => factor * power >= least)! * power;
  const ticks = range(Math.ceil(low / step) * step, high + 1, step);
  return { domain: [low - 0.5, high + 0.5], ticks, tickFormat: grouped, label };
}

/** The left and right edges of a bar that fills `share` of its slot. */
export function edges(share: number): { x1(bar: Bar): number; x2(bar: Bar): number } {
  const side =
    (sign: number) =>
    (bar: Bar): number =>
      (bar.from + bar.to + sign * share * (bar.to - bar.from + 1)) / 2;
  return { x1: side(-1), x2: side(1) };
}
