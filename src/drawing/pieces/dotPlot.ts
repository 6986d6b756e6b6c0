import { max } from 'd3-array';
import { MATCHING } from '../../core/indexed/matching.ts';
import { DENSITY_SIDE } from '../../core/strong/density.ts';
import { clamp } from '../arithmetic.ts';
import { disc, segment, Strokes, type Mark } from '../marks.ts';
import { mix } from '../palette.ts';
import { colourOfItem, isItemLit } from './chip.ts';
import type { SceneContext } from './context.ts';

interface Square {
  left: number;
  bottom: number;
  size: number;
}

function dotMarks(context: SceneContext, { left, bottom, size }: Square, opacity: number): Mark[] {
  const { indexed, palette } = context;
  const n = indexed.measures.leaves;
  const items = Array.from({ length: n }, (_, position) => MATCHING.strong.inRow(indexed, position));
  // In a crowded plot a step moves no dot by as much as a pixel, so the dots are placed once rather than on every frame.
  const crowded = context.timeline.leavesAt(context.step) > size;
  const rooms = items.map(({ part }) => context.room(context.presence(part))).map(crowded ? Math.round : Number);
  const total = rooms.reduce((sum, room) => sum + room);
  const cell = size / total;
  const radius = clamp(cell * 0.45, 1, size / 22);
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
function densityMarks(context: SceneContext, { left, bottom, size }: Square, opacity: number): Mark[] {
  const { indexed, palette, look, timeline } = context;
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
  const veil = size * (1 - timeline.leavesAt(context.step) / indexed.measures.leaves);
  const from = left + look.window.position.start * size;
  return [
    ...cells.marks({ strokeWidth: cell, square: true, opacity }),
    {
      kind: 'box',
      x: left + size / 2,
      y: bottom - size + veil / 2,
      width: size,
      height: veil,
      radius: 0,
      fill: palette.paper,
      opacity: 0.7 * opacity,
    },
    {
      kind: 'path',
      d: segment(from, bottom + 2, from + look.window.position.size * size, bottom + 2),
      stroke: palette.ink,
      strokeWidth: 2,
      opacity,
    },
  ];
}

/** The permutation's points (position, value), or their density when they are too many. */
export function dotPlotMarks(context: SceneContext): Mark[] {
  const { areas, palette, look } = context;
  const size = areas.plotSize;
  const opacity = 1 - look.shape;
  const [x, y] = [areas.columnLeft + size / 2, look.height - 26 - size / 2];
  const square = { left: x - size / 2 + 4, bottom: y + size / 2 - 4, size: size - 8 };
  const [long, short] = look.outline ? ['density of values', 'density'] : ['value by position', 'dot plot'];
  const text = size < 100 ? short : long;
  return [
    { kind: 'box', x, y, width: size, height: size, radius: 6, stroke: palette.rule, strokeWidth: 1, opacity },
    ...(look.outline ? densityMarks : dotMarks)(context, square, opacity),
    { kind: 'text', x, y: look.height - 12, text, size: areas.compact ? 10 : 12, fill: palette.quiet, opacity },
  ];
}
