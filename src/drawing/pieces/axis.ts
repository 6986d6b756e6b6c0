import { range, ticks } from 'd3-array';
import { grouped } from '../../core/numbers/digits.ts';
import { clamp } from '../arithmetic.ts';
import { segment, type Mark } from '../marks.ts';
import type { SceneContext } from './context.ts';

/** The levels that get a line and a label, and the height each may use. */
export interface Rows {
  levels: number[];
  height: number;
}

const LOWEST_ROW = 14;
const THINNED_ROW = 22;

/** Levels worth a label, the most deserving first. */
function candidates({ look, areas, layout, projection }: SceneContext, first: number, last: number): number[] {
  if (look.window.position.size < 1 && projection.spacing > 24) {
    const inSight = layout.nodes
      .filter(({ position }) => position >= projection.positions[0] && position <= projection.positions[1])
      .map(({ level }) => level);
    if (inSight.length > 0) return inSight.sort((a, b) => a - b);
  }
  const even = ticks(first, last, (areas.bottom - areas.top) / 44).filter(Number.isInteger);
  if (look.log < 0.5 || last < first * 10) return [first, ...even, last];
  return [1, 3].flatMap((digit) => range(8).map((power) => digit * 10 ** power)).concat(2, 5, last);
}

export function rowsOf(context: SceneContext): Rows {
  const { areas, lit, levelY } = context;
  if (context.indexed.measures.levels === 0) return { levels: [], height: 0 };
  // The axis glides through logarithms, so its ends may be a hair off whole numbers.
  const [first, last] = [Math.ceil(context.levels[0] - 0.01), Math.floor(context.levels[1] + 0.01)];
  const tallest = areas.compact ? 21 : 32;
  const least = last > first ? levelY(last) - levelY(last - 1) : tallest;
  if (least >= LOWEST_ROW) return { levels: range(first, last + 1), height: Math.min(least, tallest) };

  const apart = (a: number, b: number, room: number): boolean => Math.abs(levelY(a) - levelY(b)) >= room;
  const shown = (level: number): boolean => level >= first && level <= last;
  let levels: number[] = [];
  for (const level of candidates(context, first, last)) {
    if (shown(level) && levels.every((other) => apart(level, other, THINNED_ROW + 2))) levels.push(level);
  }
  if (lit && shown(lit.level)) levels = [...levels.filter((level) => apart(level, lit.level, THINNED_ROW)), lit.level];
  return { levels, height: Math.min(THINNED_ROW, tallest) };
}

/** The time axis: a line and a number for each level that has room, and a band on the one that is lit. */
export function axisMarks(context: SceneContext, rows: Rows): Mark[] {
  const { areas, palette, look, lit } = context;
  const opacity = 1 - look.shape;
  const size = areas.compact ? 11 : 13;
  const margin = areas.compact ? 2 : 8;
  const marks: Mark[] = [];
  if (lit && rows.levels.includes(lit.level)) {
    const height = clamp(rows.height + 6, 16, 40);
    const band = { x: look.width / 2, y: context.levelY(lit.level), width: look.width - 2 * margin, height };
    marks.push({ kind: 'box', ...band, radius: 8, fill: context.colour(lit.level), opacity: 0.11 * opacity });
  }
  const d = rows.levels
    .map((level) => segment(areas.left, context.levelY(level), areas.right, context.levelY(level)))
    .join('');
  if (d) marks.push({ kind: 'path', d, stroke: palette.rule, strokeWidth: 1, dash: [2, 5], square: true, opacity });
  const title = look.log < 0.5 ? 'time ↓' : areas.compact ? 'time ↓ (log)' : 'time ↓ (logarithmic)';
  marks.push({
    kind: 'text',
    x: areas.compact ? 10 : 20,
    y: 12,
    text: title,
    size: size - 1,
    anchor: 'start',
    fill: palette.quiet,
    opacity,
  });
  for (const level of rows.levels) {
    const [y, bold] = [context.levelY(level), level === lit?.level];
    const fill = bold ? palette.ink : palette.quiet;
    marks.push({
      kind: 'text',
      x: areas.left - margin - 2,
      y,
      text: grouped(level),
      size,
      anchor: 'end',
      bold,
      fill,
      opacity,
    });
    context.targets.push({
      part: { kind: 'level', index: level },
      x: areas.left / 2,
      y,
      width: areas.left,
      height: rows.height,
    });
  }
  return marks;
}
