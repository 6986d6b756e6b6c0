import type * as Plot from '@observablehq/plot';
import { range } from 'd3-array';
import { grouped } from '../../core/numbers/digits.ts';
import type { Bar } from './bars.ts';

/** An axis under bars, with whole ticks that are far enough apart for their digits. */
export function valueAxis(bars: Bar[], label: string, width: number): Plot.ScaleOptions {
  const [low, high] = [bars[0].from, bars.at(-1)!.to];
  const room = Math.max(1, Math.floor((width - 60) / (grouped(high).length * 8 + 20)));
  const least = (high - low + 1) / Math.min(room, 24);
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  const step = [1, 2, 5, 10].find((factor) => factor * power >= least)! * power;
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
