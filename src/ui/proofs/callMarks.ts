import { range } from 'd3-array';
import { ratio } from '../../core/laws/ratio.ts';
import type { Call } from '../../core/weak/algorithm2.ts';
import { unrankComposition } from '../../core/weak/composition.ts';
import { grouped } from '../../core/words.ts';
import type { Mark, Picture } from '../../drawing/marks.ts';
import type { Palette } from '../../drawing/palette.ts';
import { barParts, neighbours, type BarPart } from './growthLayout.ts';

const [PIN, BAR, FUNNEL, CELL] = [7, 24, 13, 28];
export const CALL_HEIGHT = BAR + CELL + 2 * FUNNEL;
const LETTER = 7.4;

interface CallLook {
  width: number;
  palette: Palette;
  compact?: boolean;
  /** Opens the picked composition out at the foot, towards the bar of the next call. */
  continued?: boolean;
  /** Makes the bars taller, and leaves the lettering as it is. */
  stretch?: number;
  /** Marks the upper bar as the place to drag the rank along. */
  draggable?: boolean;
}

function fitting(texts: string[], width: number): string | undefined {
  return texts.find((text) => text.length * LETTER + 4 <= width);
}

function partLabel({ k, size, width }: BarPart): string | undefined {
  const count = grouped(size);
  return fitting(
    [`${count} from k = ${k} ${k > 1 ? 'leaves' : 'leaf'}`, `k = ${k}: ${count}`, count, `k = ${k}`],
    width,
  );
}

function polygon(fill: string, ...corners: number[][]): Mark {
  return { kind: 'path', fill, lines: [corners.map(([x, y]) => ({ x, y }))] };
}

/** A composition of n round (x, y): a star for each leaf, `pitch` apart, and a bar in some of the gaps. */
export function starsAndBars(n: number, bars: number[], x: number, y: number, pitch: number, fill: string): Mark[] {
  const xOf = (star: number): number => x + (star - (n - 1) / 2) * pitch;
  const corner = (star: number, i: number): number[] => {
    const [radius, angle] = [pitch * (i % 2 ? 0.17 : 0.39), (i * Math.PI) / 5];
    return [xOf(star) + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  };
  return [
    ...range(n).map((star) => polygon(fill, ...range(10).map((i) => corner(star, i)))),
    ...bars.map((gap): Mark => ({ kind: 'box', x: xOf(gap + 0.5), y, width: 1.2, height: 16, radius: 0, fill })),
  ];
}

/** One call of Algorithm 2: a bar of all trees, split by k, and one part of it split into compositions. */
export function callMarks(call: Call, look: CallLook): Picture {
  const { n, k, rest, divisor, quotient, remainder } = call;
  const { width, palette, compact, continued, draggable, stretch = 1 } = look;
  const [bar, funnel, tall] = [BAR, FUNNEL, CELL].map((length) => length * stretch);
  const cellsTop = PIN + bar + funnel;
  const middle = cellsTop + tall / 2;
  const parts = barParts(n, width);
  const part = parts[n - 1 - k];
  const ways = part.size / divisor;
  const pitch = Math.min(compact ? 10 : 14, (width - 36) / n);
  const shown = neighbours(quotient, ways, (width - 28) / (n * pitch + (compact ? 6 : 16)));
  const [before, after] = [shown[0] > 0n, shown.at(-1)! < ways - 1n];
  const cell = (width - 14 * (Number(before) + Number(after))) / shown.length;
  const xOf = (way: bigint): number => 14 * Number(before) + Number(way - shown[0]) * cell;
  const times = fitting(
    [`× ${grouped(divisor)} ${divisor > 1n ? 'trees' : 'tree'}`, `× ${grouped(divisor)}`],
    cell - n * pitch - 14,
  );
  const inkOn = (lit: boolean): string => (lit ? palette.paper : palette.ink);
  const text = (text: string | false | undefined, x: number, y: number, lit = false): Mark[] =>
    text ? [{ kind: 'text', text, x, y, size: 13, bold: lit, fill: inkOn(lit) }] : [];
  const box = (left: number, top: number, width: number, height: number, lit: boolean): Mark => {
    const paint = { fill: inkOn(!lit), stroke: palette.rule, strokeWidth: 1 };
    return { kind: 'box', x: left + width / 2, y: top + height / 2, width, height, radius: 0, ...paint };
  };
  const opening = (x: number, across: number, y: number): Mark =>
    polygon(palette.well, [x, y], [x + across, y], [width, y + funnel], [0, y + funnel]);
  const pin = (x: number, y: number): Mark => polygon(palette.ink, [x, y], [x - 5, y - PIN], [x + 5, y - PIN]);
  const marks = [
    ...(draggable ? [{ ...box(0, PIN, width, bar, false), data: { target: 1, width } }] : []),
    opening(part.x, part.width, PIN + bar),
    ...(continued ? [opening(xOf(quotient), cell, cellsTop + tall)] : []),
    ...parts.flatMap((one) => [
      box(one.x, PIN, one.width, bar, one === part),
      ...text(partLabel(one), one.x + one.width / 2, PIN + bar / 2, one === part),
    ]),
    pin(part.x + part.width * ratio(2n * rest + 1n, 2n * part.size), PIN),
    ...shown.flatMap((way) => {
      const lit = way === quotient;
      const aside = times ? (times.length * LETTER) / 2 + 2 : 0;
      const x = xOf(way) + cell / 2 - aside;
      return [
        box(xOf(way), cellsTop, cell, tall, lit),
        ...starsAndBars(n, unrankComposition(n, k, way), x, middle, pitch, inkOn(lit)),
        ...text(times, x + (n * pitch) / 2 + aside + 2, middle, lit),
      ];
    }),
    pin(xOf(quotient) + cell * ratio(2n * remainder + 1n, 2n * divisor), cellsTop),
    ...text(before && '…', 6, middle),
    ...text(after && '…', width - 6, middle),
  ];
  return { width, height: cellsTop + tall + (continued ? funnel - PIN : 1), marks };
}
