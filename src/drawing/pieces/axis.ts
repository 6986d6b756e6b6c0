import { range, ticks } from 'd3-array';
import { dateNumber, dateTitle } from '../../core/tree/times.ts';
import { grouped } from '../../core/words.ts';
import { between, clamp } from '../arithmetic.ts';
import { stroked, textAt, textWidth, type Mark } from '../marks.ts';
import { isInSight, timeLine } from '../projection/projection.ts';
import { note, type SceneContext } from './context.ts';

/** The levels that get a line and a label, and the pixels that each may use. */
export interface Rows {
  levels: number[];
  height: number;
}

const LOWEST_ROW = 14;
const THINNED_ROW = 22;

/** The height of a level's line, in a tree that grows down. Level 0, before the root, shares that of the root. */
export function heightOfLevel({ projection, timeAxis }: SceneContext, level: number): number {
  return projection.point({ position: 0, time: level < 1 ? 0 : timeAxis.ofLevel(level) }).y;
}

/** Levels worth a label, the most deserving first. */
function candidates({ look, layout, projection }: SceneContext, first: number, last: number): number[] {
  if (look.viewport.position.size < 1 && projection.spacing > 24) {
    const inSight = layout.nodes.filter((node) => isInSight(projection, node)).map(({ level }) => level);
    if (inSight.length > 0) return inSight.sort((a, b) => a - b);
  }
  const even = ticks(first, last, Math.min(projection.length / 44, 200)).filter(Number.isInteger);
  if (look.log < 0.5 || last < first * 10) return [first, ...even, last];
  return [1, 3].flatMap((digit) => range(8).map((power) => digit * 10 ** power)).concat(2, 5, last);
}

export function rowsOf(context: SceneContext): Rows {
  const { areas, lit, timeAxis, projection, look } = context;
  // The axis glides through logarithms, so its ends may be a hair off whole numbers.
  const first = Math.ceil(timeAxis.levels[0] - 0.01);
  const last = Math.min(Math.floor(timeAxis.levels[1] + 0.5), Math.round(timeAxis.levels[0] + timeAxis.length - 1));
  const along = (level: number): number => timeAxis.ofLevel(level) * projection.length;
  const shown = (level: number): boolean =>
    level >= first &&
    level <= last &&
    isInSight(projection, { position: projection.positions[0], time: timeAxis.ofLevel(level) });
  const tallest = areas.compact ? 21 : 32;
  const labelWidth = areas.direction.roomOnAxis(textWidth(grouped(last), 13) + 6);
  const least = last > first ? along(last) - along(last - 1) : tallest;
  if (least >= Math.max(LOWEST_ROW, labelWidth) && !look.dates && last - first < 2_000)
    return { levels: range(first, last + 1).filter(shown), height: Math.min(least, tallest) };

  const apart = (a: number, b: number): boolean =>
    Math.abs(along(a) - along(b)) >= Math.max(THINNED_ROW + 1, labelWidth);
  let levels: number[] = [];
  for (const level of candidates(context, first, last)) {
    if (shown(level) && levels.every((other) => apart(level, other))) levels.push(level);
  }
  if (lit && shown(lit.level)) levels = [...levels.filter((level) => apart(level, lit.level)), lit.level];
  return { levels, height: Math.min(THINNED_ROW, tallest) };
}

interface Tick {
  time: number;
  text: string;
  level?: number;
}

function dateTicks({ timeAxis, projection, look: { dateOrigin }, areas }: SceneContext): Tick[] {
  const { from, to, latest } = timeAxis.dates;
  const [start, end] = projection.times.map((time) => dateNumber(between(from, to, time), latest, dateOrigin));
  const apart = Math.max(60, areas.direction.roomOnAxis(90));
  const count = Math.max(3, (projection.length * (projection.times[1] - projection.times[0])) / apart);
  const useGrouping = typeof dateOrigin !== 'number';
  const notation = useGrouping && Math.abs(end - start) < 1e-3 ? 'scientific' : 'standard';
  const { format } = new Intl.NumberFormat('en', { useGrouping, notation, maximumSignificantDigits: 12 });
  return ticks(start, end, count).map((number) => ({
    time: between(...projection.times, (number - start) / (end - start) || 0),
    text: format(number).replace('-', '−').replace(/E0$/, '').toLowerCase(),
  }));
}

function titleOf({ look: { dates, dateOrigin, log }, areas }: SceneContext): string {
  const arrow = ` ${areas.direction.arrow}`;
  if (dates < 0.5) return `time${arrow}, by level${log < 0.5 ? '' : areas.compact ? ' (log)' : ' (logarithmic)'}`;
  return dateTitle(dateOrigin).toLowerCase() + (dateOrigin === 'present' ? '' : arrow);
}

/** The time axis: a line and a number for each level or date that has room, and a band on the level that is lit. */
export function axisMarks(context: SceneContext, rows: Rows): Mark[] {
  const { areas, palette, look, lit, projection, timeAxis } = context;
  const opacity = context.opacity * Math.abs(2 * look.dates - 1) * (1 - look.depth);
  const marks: Mark[] = [];
  if (look.withBands && lit && rows.levels.includes(lit.level)) {
    const lines = [timeLine(projection, timeAxis.ofLevel(lit.level))];
    const strokeWidth = clamp(rows.height + 4, 14, projection.curved ? 14 : 36);
    marks.push(stroked(lines, context.colour(lit.level), strokeWidth, { opacity: 0.1 * opacity }));
  }
  const byLevel = rows.levels.map((level) => ({
    level,
    time: timeAxis.ofLevel(level),
    text: projection.curved && level % 1000 === 0 ? `${grouped(level / 1000)}k` : grouped(level),
  }));
  const ticks: Tick[] = look.dates < 0.5 ? byLevel : dateTicks(context);
  const lines = ticks.map(({ time }) => timeLine(projection, time));
  if (look.withBands) marks.push(stroked(lines, palette.rule, 1, { opacity: 0.4 * opacity }));
  if (!look.withAxis) return marks;
  marks.push(note(context, titleOf(context), areas.title, { anchor: 'start', opacity }));
  let free = -Infinity;
  for (const { time, text, level } of ticks) {
    const at = projection.axisPoint(time);
    const size = areas.compact ? 11.5 : 13;
    const width = textWidth(text, size);
    // The opening of a ring narrows towards the root.
    const edge = projection.point({ position: projection.positions[0], time });
    const fits = !projection.curved || Math.hypot(edge.x - at.x, edge.y - at.y) > width / 2 + 2;
    if (!fits || at.x < width / 2 || at.x > look.width - width / 2) continue;
    // Levels come thinned, but dates along a short axis may not all fit.
    const [along, half] = [time * projection.length, areas.direction.roomOnAxis(width) / 2];
    if (!level && along - half < free) continue;
    free = along + half + 4;
    const bold = level !== undefined && level === lit?.level;
    marks.push(textAt(at, text, size, { bold, fill: bold ? palette.ink : palette.quiet, opacity }));
    if (level)
      context.targets.push({ part: { kind: 'level', index: level }, ...at, width: width + 12, height: rows.height });
  }
  return marks;
}
