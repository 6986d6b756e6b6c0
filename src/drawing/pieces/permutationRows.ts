// The permutation beside the levels. Each level has the permutation as that level left it, so the last row is the tree's.
import { range } from 'd3-array';
import { between } from '../arithmetic.ts';
import { ROW } from '../directions/down.ts';
import type { Mark, Size } from '../marks.ts';
import { mix } from '../palette.ts';
import type { Rows } from './axis.ts';
import { chipMarks, isItemLit, itemPresence, levelOfItem, tileMarks } from './chip.ts';
import { note, type SceneContext } from './context.ts';
import { hasArcs } from './lens.ts';
import type { Placed, Rail } from './row.ts';
import { placeMarks, strongChoiceOf, type StrongChoice } from './strongChoices.ts';
import { stripOf } from './valueRow.ts';

interface Row {
  /** The values of this level are tiles in its colour. */
  level: number;
  placed: Placed[];
  rail: Rail;
  /** How far it is the newest row, which is set in ink and is the one that a lens marks. */
  newest: number;
  opacity: number;
}

function railAt({ areas }: SceneContext, y: number, pitch: number, breadth: number): Rail {
  const point: Rail['point'] = (position, off = 0) => ({ x: areas.panel.left + position * pitch, y: y + off });
  return { ...ROW, point, pitch, positions: [0, breadth] };
}

function valueMarks(whole: SceneContext, { level, placed, rail, newest, opacity }: Row, tile: Size): Mark[] {
  const context = { ...whole, opacity: whole.opacity * opacity };
  const { palette, look } = context;
  return placed.flatMap(({ item, position }) => {
    const at = { ...rail.point(position), ...tile, width: Math.min(tile.width, rail.pitch - 1) };
    const [box, text, ...rings] = chipMarks(context, item, at, newest > 0.5 ? 'row' : 'trace');
    const lensed = newest > 0.5 ? rings : [];
    if (levelOfItem(context, item) === level || (look.pointed && isItemLit(context, item)))
      return [box, text, ...lensed];
    // An older value is a bare number.
    const [, bare] = tileMarks(context, at, item.label, palette.ink, false);
    const ink = mix(mix(palette.quiet, palette.paper, 0.12), palette.ink, newest);
    const fill = itemPresence(context, item) < 1 ? palette.future : ink;
    return [{ ...bare, fill, bold: newest > 0.5, data: text.data }, ...lensed];
  });
}

/** The row in which a step's places open. It comes down from the newest level, and goes back up if that level widens. */
function offeredRow(
  context: SceneContext,
  choice: StrongChoice,
  level: number,
  yOf: (level: number) => number,
): Row & { places: number[] } {
  const { areas } = context;
  const waiting = (areas.tile + 12) * choice.open * (1 - choice.grown);
  const length = areas.panel.right - areas.panel.left - waiting;
  const { placed, places, breadth } = stripOf(
    context,
    choice,
    length,
    context.timeline.leavesAt(Math.ceil(context.time)),
  );
  const widens = choice.draw === choice.value;
  const y = between(yOf(level), yOf(level + 1), choice.open * (widens ? 1 - choice.grown : 1));
  const rail = railAt(context, y, Math.min(areas.rowPitch!, length / breadth), breadth);
  return { level: widens && choice.grown > 0.5 ? level : level + 1, placed, places, rail, newest: 1, opacity: 1 };
}

export function permutationRowMarks(context: SceneContext, rows: Rows): Mark[] {
  const { indexed, areas, look, timeline, timeAxis, projection, palette, time } = context;
  const { panel } = areas;
  const pitch = areas.rowPitch!;
  const height = Math.min(pitch, rows.height - 3);
  const tile = { width: Math.min(pitch - 2, 1.3 * height), height };
  const choice = strongChoiceOf(context);
  const yOf = (level: number): number =>
    projection.point({ position: 0, time: level < 1 ? 0 : timeAxis.ofLevel(level) }).y;
  /** How far a level has appeared. Before the root there is only the value 1, in a row of level 0. */
  const presenceOf = (level: number): number =>
    level > indexed.measures.levels
      ? 0
      : level < 1
        ? 1
        : context.presence(indexed.blocks.order[indexed.blocks.end[level - 1]]);
  const last = timeline.levelAt(choice ? context.offer!.step - 1 : Math.ceil(time));
  const offered = choice && offeredRow(context, choice, last, yOf);

  const trace = range(Math.min(1, last), (look.future ? indexed.measures.levels : last) + 1).map((level): Row => {
    const most = Math.min(indexed.blocks.end[level] + 1, choice && level === last ? choice.value - 1 : Infinity);
    const { placed, breadth } = stripOf(context, undefined, Infinity, most);
    const arrived = context.room(presenceOf(level));
    const rail = railAt(context, between(yOf(level - 1), yOf(level), arrived), pitch, breadth);
    const newest = choice ? 0 : presenceOf(level) > 0 ? 1 - presenceOf(level + 1) : 0;
    // A row makes way while the offered row stands on it.
    const opacity = offered ? Math.min(1, Math.abs(rail.point(0).y - offered.rail.point(0).y) / tile.height) ** 2 : 1;
    return { level, placed, rail, newest, opacity: opacity * (level > 1 ? arrived : 1) };
  });

  const newest = offered ?? trace.findLast(({ newest }) => newest > 0.5)!;
  const [start, end] = newest.rail.positions.map((position) => newest.rail.point(position));
  const ground = { x: (start.x + end.x) / 2, y: start.y, width: end.x - start.x + 6, height: tile.height + 6 };
  const resting = context.opacity * (1 - (choice?.open ?? 0)) * (2 * newest.newest - 1);
  const name = time < timeline.steps ? 'the permutation so far' : 'the tree’s permutation';
  const roomy = panel.right - panel.left > 160;
  return [
    note(
      context,
      roomy ? 'the permutation, as it grows' : 'permutation, by level',
      { x: panel.left, y: 12 },
      { anchor: 'start' },
    ),
    { kind: 'box', ...ground, radius: 7, fill: palette.well, stroke: palette.rule, strokeWidth: 1, opacity: resting },
    note(
      context,
      (look.future && time < timeline.steps) || hasArcs(context) ? '' : name,
      { x: panel.left, y: start.y + tile.height / 2 + 13 },
      { anchor: 'start', bold: true, opacity: resting },
    ),
    ...[...trace, ...(offered ? [offered] : [])].flatMap((row) => valueMarks(context, row, tile)),
    ...(offered ? placeMarks(context, choice, offered.rail, offered.places, tile) : []),
  ];
}
