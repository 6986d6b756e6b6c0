// The permutation: in rows beside the levels where those have room, and otherwise in one strip above the tree.
// Each level's row has the permutation as that level left it, so the last row is the tree's.
import { range } from 'd3-array';
import { nodeAt } from '../../core/indexed/relatives.ts';
import { between, clamp } from '../arithmetic.ts';
import { ROW } from '../directions/down.ts';
import { boxAt, rectOf, textWidth, type Mark, type Size } from '../marks.ts';
import { mix } from '../palette.ts';
import { chipWidth, NOTE_LINE } from '../projection/areas.ts';
import { heightOfLevel, type Rows } from './axis.ts';
import { chipMarks, isItemLit, itemPresence, levelOfItem } from './chip.ts';
import { strongChoiceOf, type StrongChoice } from './choices.ts';
import { faded, note, type SceneContext } from './context.ts';
import { hasArcs } from './lens.ts';
import { placeMarks, valuesUpTo, type ValueRow } from './places.ts';
import { rowMarks, sampledItems, tileSize, type Rail } from './row.ts';

const PADDING = 8;
/** The room for the strip's name, where that stands before the values. */
const NAME_ROOM = 104;

/** A rail across the page, whose position 0 is at (x, y). */
function railAt(x: number, y: number, pitch: number, positions: Rail['positions']): Rail {
  return { ...ROW, point: (position, off = 0) => ({ x: x + position * pitch, y: y + off }), pitch, positions };
}

function stripRail(context: SceneContext, breadth: number, left: number, length: number): Rail {
  const { areas, look, projection, indexed, opening } = context;
  const { panel, tile, compact } = areas;
  const zoomed = look.viewport.position.size < 1 || look.clade;
  const follows = zoomed && (look.outline || !areas.roomy || length / breadth < 14);
  const first = follows ? Math.max(0, projection.positions[0]) : 0;
  const last = follows ? Math.min(breadth, projection.positions[1]) : breadth;
  // On a phone the strip is as wide as the tree, so its values keep together lest each seem to stand over a leaf.
  const close = compact && !follows ? between(Math.max(17, 0.7 * projection.spacing), 40, opening) : Infinity;
  const pitch = Math.min(length / (last - first), chipWidth(indexed.measures.leaves, tile) + 4, close);
  const indent = compact ? 0 : (length - (last - first) * pitch) / 2;
  return railAt(left + indent - first * pitch, panel.bottom - NOTE_LINE - 4 - tile / 2, pitch, [first, last]);
}

/** The strip's ground and its name. */
function panelMarks(context: SceneContext, { rail, breadth }: ValueRow, reserved: number): Mark[] {
  const { areas, palette, opacity, indexed } = context;
  const { panel, compact } = areas;
  const [first, last] = rail.positions.map((position) => rail.point(position));
  const ground = compact
    ? panel
    : { ...panel, left: first.x - NAME_ROOM - PADDING, right: last.x + reserved + PADDING };
  const whole = rail.positions[0] <= 0 && rail.positions[1] >= breadth;
  const bars = !tileSize(context, rail, Math.min(Math.ceil(breadth), indexed.measures.leaves));
  const remarks = [!whole && 'in part', bars && 'height = value'].filter((remark) => remark !== false);
  const [x, y] = [ground.left + PADDING + 2, compact ? panel.top + 11 : first.y - 7 * remarks.length];
  return [
    boxAt(rectOf(ground), 10, { fill: palette.well, opacity }),
    note(context, 'permutation', { x, y }, { anchor: 'start', bold: true }),
    ...(compact
      ? [note(context, remarks.join(', '), { x: ground.right - PADDING, y }, { anchor: 'end' })]
      : remarks.map((text, i) => note(context, text, { x, y: y + 15 * (i + 1) }, { anchor: 'start', size: 11.5 }))),
  ];
}

/** Says under the value that is lit what it did to the tree, which is what it stands for. */
function litValueMarks(context: SceneContext, { rail, placed }: ValueRow, choice?: StrongChoice): Mark[] {
  const { areas, time, step, indexed } = context;
  const lit = placed.findLast(({ item }) => isItemLit(context, item));
  const shown = lit && lit.position > rail.positions[0] && lit.position < rail.positions[1] && rail.pitch > 14;
  if (!shown || time < step || indexed.measures.levels === 0) return [];
  const { level, firstGap } = nodeAt(indexed.minima, lit.item.gap);
  const label = `${firstGap === lit.item.gap ? 'made' : 'widened'} node ${level}`;
  const { x, y } = rail.point(lit.position, areas.tile / 2 + 10);
  const margin = textWidth(label, 12) / 2;
  const right = areas.compact ? areas.panel.right : rail.point(rail.positions[1]).x + PADDING;
  const opacity = context.opacity * Math.max(0, 1 - 2 * (choice?.open ?? 0));
  const at = { x: clamp(x, areas.panel.left + margin, right - margin), y };
  return [note(context, label, at, { fill: context.colour(level), bold: true, opacity })];
}

function stripMarks(context: SceneContext, choice?: StrongChoice): Mark[] {
  const { indexed, look, areas, timeline, time } = context;
  // The value that waits for its place stands at the end.
  const reserved = choice ? (areas.tile + (areas.compact ? 10 : 22)) * context.opening : 0;
  const left = areas.panel.left + PADDING + (areas.compact ? 0 : NAME_ROOM);
  const length = areas.panel.right - PADDING - reserved - left;
  const values = look.outline
    ? { placed: [], places: [], breadth: indexed.measures.leaves }
    : valuesUpTo(context, look.future ? Infinity : timeline.leavesAt(Math.ceil(time)), choice, length);
  const row = { ...values, rail: stripRail(context, values.breadth, left, length) };
  return [
    ...panelMarks(context, row, reserved),
    ...rowMarks(context, row.rail, look.outline ? sampledItems(context, row.rail, 0.5) : row.placed),
    ...litValueMarks(context, row, choice),
    ...(choice ? placeMarks(context, choice, row) : []),
  ];
}

interface LevelRow extends ValueRow {
  /** The values of this level are tiles in its colour. */
  level: number;
  y: number;
  /** How far it is the newest row, which is set in ink and is the one that a lens marks. */
  newest: number;
  opacity: number;
}

function valueMarks(whole: SceneContext, { level, placed, rail, y, newest, opacity }: LevelRow, tile: Size): Mark[] {
  const context = faded(whole, opacity);
  const { palette, look } = context;
  const ink = mix(mix(palette.quiet, palette.paper, 0.12), palette.ink, newest);
  return placed.flatMap(({ item, position }) => {
    const at = { x: rail.point(position).x, y, width: Math.min(tile.width, rail.pitch - 1), height: tile.height };
    const marks = chipMarks(context, item, at, newest > 0.5 ? 'row' : 'trace');
    if (levelOfItem(context, item) === level || (look.pointed && isItemLit(context, item))) return marks;
    // An older value is a bare number.
    const [, text, ...rings] = marks;
    return [{ ...text, fill: itemPresence(context, item) < 1 ? palette.future : ink, bold: newest > 0.5 }, ...rings];
  });
}

/** The row in which a step's places open. It comes down from the newest level, and goes back up if that level widens. */
function offeredRow(context: SceneContext, choice: StrongChoice, level: number): LevelRow {
  const { areas, timeline, time, opening } = context;
  const length = areas.panel.right - areas.panel.left - (areas.tile + 12) * opening;
  const values = valuesUpTo(context, timeline.leavesAt(Math.ceil(time)), choice, length);
  const widens = choice.draw === choice.value;
  const y = between(heightOfLevel(context, level), heightOfLevel(context, level + 1), widens ? opening : choice.open);
  const rail = railAt(areas.panel.left, y, Math.min(areas.rowPitch!, length / values.breadth), [0, values.breadth]);
  return { ...values, rail, level: widens && choice.grown > 0.5 ? level : level + 1, y, newest: 1, opacity: 1 };
}

/** How far a level has appeared. Before the root there is only the value 1, in a row of level 0. */
function presenceOfLevel({ indexed: { measures, blocks }, presence }: SceneContext, level: number): number {
  return level < 1 || level > measures.levels ? Number(level < 1) : presence(blocks.order[blocks.end[level - 1]]);
}

function levelRowMarks(context: SceneContext, rows: Rows, choice?: StrongChoice): Mark[] {
  const { indexed, areas, look, timeline, palette, time } = context;
  const { left, right } = areas.panel;
  const pitch = areas.rowPitch!;
  const height = Math.min(pitch, rows.height - 3);
  const tile = { width: Math.min(pitch - 2, 1.3 * height), height };
  const last = timeline.levelAt(choice ? choice.step - 1 : Math.ceil(time));
  const offered = choice && offeredRow(context, choice, last);

  const all = range(Math.min(1, last), (look.future ? indexed.measures.levels : last) + 1).map((level): LevelRow => {
    const most = Math.min(indexed.blocks.end[level] + 1, choice && level === last ? choice.value - 1 : Infinity);
    const { placed, places, breadth } = valuesUpTo(context, most);
    const presence = presenceOfLevel(context, level);
    const y = between(heightOfLevel(context, level - 1), heightOfLevel(context, level), context.room(presence));
    const newest = !choice && presence > 0 ? 1 - presenceOfLevel(context, level + 1) : 0;
    // A row makes way while the offered row stands on it.
    const clear = offered ? Math.min(1, Math.abs(y - offered.y) / height) ** 2 : 1;
    const opacity = clear * (level > 1 ? context.room(presence) : 1);
    return { placed, places, breadth, rail: railAt(left, y, pitch, [0, breadth]), level, y, newest, opacity };
  });
  if (offered) all.push(offered);

  const { y, breadth, rail, newest } = all.findLast(({ newest }) => newest > 0.5)!;
  const ground = { ...rail.point(breadth / 2), width: breadth * rail.pitch + 6, height: height + 6 };
  const opacity = context.opacity * (1 - (choice?.open ?? 0)) * (2 * newest - 1);
  const title = right - left > 160 ? 'the permutation, as it grows' : 'permutation, by level';
  const growing = time < timeline.steps;
  const name = growing ? 'the permutation so far' : 'the tree’s permutation';
  const named = !(look.future && growing) && !hasArcs(context);
  return [
    note(context, title, { x: left, y: 12 }, { anchor: 'start' }),
    boxAt(ground, 7, { fill: palette.well, stroke: palette.rule, strokeWidth: 1, opacity }),
    note(context, named ? name : '', { x: left, y: y + height / 2 + 13 }, { anchor: 'start', bold: true, opacity }),
    ...all.flatMap((row) => valueMarks(context, row, tile)),
    ...(offered ? placeMarks(context, choice, offered, tile) : []),
  ];
}

export function permutationMarks(whole: SceneContext, rows: Rows): Mark[] {
  // One form fades out before the other fades in.
  const context = faded(whole, Math.abs(2 * whole.areas.beside - 1));
  const choice = strongChoiceOf(context);
  return context.areas.rowPitch ? levelRowMarks(context, rows, choice) : stripMarks(context, choice);
}
