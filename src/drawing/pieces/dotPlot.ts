import { max, range, ticks } from 'd3-array';
import { MATCHING } from '../../core/indexed/matching.ts';
import { DENSITY_SIDE } from '../../core/strong/density.ts';
import { grouped } from '../../core/words.ts';
import { clamp } from '../arithmetic.ts';
import { boxAt, disc, rectOf, segment, stroked, Strokes, type Mark } from '../marks.ts';
import { mix } from '../palette.ts';
import { colourOfItem, isItemLit, itemPresence } from './chip.ts';
import { faded, note, type SceneContext } from './context.ts';

interface Square {
  left: number;
  bottom: number;
  size: number;
}

function dotMarks(context: SceneContext, { left, bottom, size }: Square): Mark[] {
  const { indexed, palette, opacity } = context;
  const n = indexed.measures.leaves;
  const items = Array.from({ length: n }, (_, position) => MATCHING.strong.inRow(indexed, position));
  // In a crowded plot a step moves no dot by as much as a pixel, so the dots are placed once rather than on every frame.
  const crowded = context.timeline.leavesAt(context.step) > size;
  const rooms = items.map((item) => context.room(itemPresence(context, item))).map(crowded ? Math.round : Number);
  const total = rooms.reduce((sum, room) => sum + room);
  const cell = size / total;
  const radius = clamp(cell * 0.45, 1, size / 24 + 1);
  const dots = new Strokes();
  const marks: Mark[] = [];
  let before = 0;
  items.forEach((item, position) => {
    const room = rooms[position];
    if (room === 0) return;
    const [x, y] = [left + (before + room / 2) * cell, bottom - (Math.min(item.label, total) - 0.5) * cell];
    before += room;
    context.targets.push({ part: item.part, x, y, width: radius, height: radius });
    const fill = colourOfItem(context, item);
    if (room < 1) marks.push(disc(x, y, radius * room, { fill, opacity }));
    else dots.add(fill, segment(x, y, x + 0.01, y));
    if (isItemLit(context, item))
      marks.push(disc(x, y, (radius + 2) * room, { stroke: palette.ink, strokeWidth: 1.2, opacity }));
  });
  return [...dots.marks({ strokeWidth: 2 * radius, opacity }), ...marks];
}

/** Darker cells hold more points. The values still to come are veiled, and a bar marks the positions in sight. */
function densityMarks(context: SceneContext, { left, bottom, size }: Square): Mark[] {
  const { indexed, palette, look, timeline, opacity } = context;
  const { density } = indexed.permutation!;
  const cell = size / DENSITY_SIDE;
  // An even spread, which is what a uniform tree has, comes out pale rather than black.
  const most = Math.max(max(density)!, (3 * indexed.measures.leaves) / density.length);
  const shades = Array.from({ length: 13 }, (_, shade) => mix(palette.paper, palette.quiet, (shade / 12) * 0.8));
  const cells = new Strokes();
  density.forEach((count, i) => {
    const [x, y] = [left + (i % DENSITY_SIDE) * cell, bottom - (Math.floor(i / DENSITY_SIDE) + 0.5) * cell];
    if (count > 0) cells.add(shades[Math.ceil((12 * count) / most)], segment(x, y, x + cell, y));
  });
  const reached = (size * timeline.leavesAt(context.step)) / indexed.measures.leaves;
  const veil = rectOf({ left, right: left + size, top: bottom - size, bottom: bottom - reached });
  const { start, size: share } = look.viewport.position;
  const bar = segment(left + start * size, bottom + 2, left + (start + share) * size, bottom + 2);
  return [
    ...cells.marks({ strokeWidth: cell, square: true, opacity }),
    boxAt(veil, 0, { fill: palette.paper, opacity: 0.7 * opacity }),
    stroked([bar], palette.ink, 2, { square: false, opacity }),
  ];
}

/** The numbers along both sides of the plot, and its grid where the dots are few. */
function scaleMarks(context: SceneContext, { left, bottom, size }: Square): Mark[] {
  const { timeline, look, palette, opacity } = context;
  const n = look.outline || look.future ? context.indexed.measures.leaves : timeline.leavesAt(context.step);
  const numbers = n <= size / 24 ? range(1, n + 1) : ticks(1, n, size / 90);
  const offsets = numbers.map((number) => ((number - 0.5) * size) / n);
  const lines = offsets.flatMap((off) => [
    segment(left + off, bottom, left + off, bottom - size),
    segment(left, bottom - off, left + size, bottom - off),
  ]);
  const style = { size: n < 1000 ? 15 : 10 };
  return [
    stroked(lines, palette.rule, 1, { opacity: 0.35 * opacity }),
    ...numbers.flatMap((number, i) => [
      note(context, grouped(number), { x: left + offsets[i], y: bottom + 12 }, style),
      note(context, grouped(number), { x: left - 14, y: bottom - offsets[i] }, { ...style, angle: n < 1000 ? 0 : -90 }),
    ]),
  ];
}

/** The permutation's points (position, value), or their density when they are too many. */
export function dotPlotMarks(whole: SceneContext): Mark[] {
  const { areas, palette, look } = whole;
  const { left, bottom } = areas.plot;
  const frame = rectOf(areas.plot);
  if (frame.width < 60) return [];
  const context = faded(whole, look.plot);
  const square = { left: left + 36, bottom: bottom - 48, size: frame.width - 53 };
  const caption = look.outline && frame.width > 200 ? 'density of values by position' : 'value by position';
  return [
    boxAt(frame, 10, { stroke: palette.rule, strokeWidth: 0.6, opacity: context.opacity }),
    ...scaleMarks(context, square),
    ...(look.outline ? densityMarks : dotMarks)(context, square),
    note(context, caption, { x: frame.x, y: bottom - 11 }),
  ];
}
