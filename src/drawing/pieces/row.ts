// A row of items along a rail, which is the line of the gaps, the permutation's strip, or a ring.
import { range } from 'd3-array';
import { MATCHING, type Item } from '../../core/indexed/matching.ts';
import { clamp, strideOf } from '../arithmetic.ts';
import type { LineStyle } from '../directions/timeDirection.ts';
import type { Look } from '../look.ts';
import { segment, Strokes, textAt, textWidth, type Mark, type Point, type Size } from '../marks.ts';
import { chipWidth } from '../projection/areas.ts';
import { chipMarks, colourOfItem, isItemLit, levelOfItem, numberOfItem } from './chip.ts';
import type { SceneContext } from './context.ts';
import { hasArcs, itemsOf } from './lens.ts';

export interface Rail extends LineStyle {
  /** `off` is in pixels, away from the tree. */
  point(position: number, off?: number): Point;
  /** The pixels from one item to the next. */
  pitch: number;
  /** The first and last position in sight. */
  positions: [number, number];
}

export interface Placed {
  item: Item;
  position: number;
}

const LABEL_SIZE = 11;

export const isOnRail = ({ positions }: Rail, position: number): boolean =>
  position >= positions[0] && position <= positions[1];

/** How many items share a bar. */
const barStride = ({ pitch, narrowestBar }: Rail, { lowDetail }: Look): number =>
  strideOf(pitch, Math.max(narrowestBar, lowDetail ? 4.5 : 0));

/** The items of a large tree that are in sight, one for each few pixels. The first stands at `first`. */
export function sampledItems({ indexed, look }: SceneContext, rail: Rail, first: number): Placed[] {
  const { positions } = rail;
  const { rowLength, inRow, ofStretch } = MATCHING[indexed.model];
  const length = rowLength(indexed);
  const stride = barStride(rail, look);
  const start = Math.max(0, Math.floor(positions[0] / stride - 1) * stride);
  return range(start, Math.min(length, positions[1]), stride).map((from) => {
    const to = Math.min(from + stride, length);
    return { item: inRow(indexed, ofStretch(indexed, from, to)), position: first + (from + to - 1) / 2 };
  });
}

/** The size of the tiles for labels up to `widest`, if the rail has room for them. */
export function tileSize({ areas }: SceneContext, { pitch, cell }: Rail, widest: number): Size | undefined {
  const room = cell(pitch);
  if (room.width < Math.max(11, String(widest).length * 5.6 + 3) || room.height < 13) return undefined;
  const gutter = pitch > 20 ? 3 : 1.5;
  const height = Math.min(areas.tile, room.height - gutter, Math.max(19, room.width - gutter));
  return { width: Math.min(chipWidth(widest, height), room.width - gutter), height };
}

/** Where tiles do not fit: a bar for each item, as tall as its value in a permutation, and a few of the numbers. */
function barMarks(context: SceneContext, rail: Rail, placed: Placed[]): Mark[] {
  const { indexed, areas, palette, look, opacity } = context;
  const { pitch, positions, horizontal: labelled } = rail;
  const n = indexed.measures.leaves;
  const stride = look.outline || look.lowDetail ? barStride(rail, look) : 1;
  const barWidth = pitch * stride;
  const labelEvery = strideOf(pitch, textWidth(String(n), LABEL_SIZE) + 30);
  const [foot, tallest] = [areas.tile / 2 - (labelled ? 8 : 0), areas.tile - 4];
  const tallestValue = look.outline || look.future ? n : context.timeline.leavesAt(context.step);
  const tile = { width: chipWidth(n, 18), height: 18 };
  const inside = (position: number): number =>
    clamp(position, positions[0] + tile.width / 2 / pitch, positions[1] - tile.width / 2 / pitch);
  const lit = placed
    .filter(({ item }) => context.lit && isItemLit(context, item))
    .map(({ item, position }) => ({ item, position: inside(position) }));
  const tiles = lit.filter(({ position }, i) => i === 0 || (position - lit[i - 1].position) * pitch > tile.width);
  // Under a lens, the bars that it does not pick out are grey.
  const marked = new Set([context.lens?.groups ?? [], itemsOf(context.lens), itemsOf(context.against)].flat(2));
  const gapShare = (item: Item): number =>
    look.blackAndWhite ? levelOfItem(context, item) / indexed.measures.levels : 0.6;
  const bars = new Strokes();
  const marks: Mark[] = [];
  let lastLabel = -1;
  const { inGaps } = MATCHING[indexed.model];
  const cell = rail.cell(barWidth);
  const [width, height] = [Math.min(cell.width, areas.tile), Math.min(cell.height, areas.tile)];
  // A small tree's moving bars change too fast for their numbers to be read.
  const numbered = labelled && (look.outline || !look.lowDetail) && !hasArcs(context);
  for (let i = 0; i < placed.length; i += look.outline ? 1 : stride) {
    const { item, position } = placed[i];
    const share = inGaps ? gapShare(item) : Math.min(1, item.label / tallestValue);
    const from = rail.point(position, foot);
    const colour = marked.size > 0 && !marked.has(item.label) ? palette.future : colourOfItem(context, item);
    const length = Math.max(1.5, tallest * share);
    bars.add(colour, [from, rail.point(position, foot - length)]);
    if (context.lens) {
      const size = labelled ? { width, height: length + 3 } : { width: length + 3, height };
      context.tiles.set(item.label, { ...rail.point(position, foot - length / 2), ...size });
    }
    const { x, y } = rail.point(position);
    context.targets.push({ part: item.part, x, y, width, height });
    const label = Math.floor(position / labelEvery + 0.5);
    if (!numbered || label === lastLabel) continue;
    const clear =
      inside(position) === position && tiles.every((other) => Math.abs(other.position - position) * pitch > tile.width);
    if (lastLabel >= 0 && clear) {
      bars.add(palette.quiet, segment(from.x, from.y + 1, from.x, from.y + 2.5));
      const text = String(numberOfItem(context, item));
      marks.push(textAt(rail.point(position, foot + 9), text, LABEL_SIZE, { serif: true, fill: palette.ink, opacity }));
    }
    lastLabel = label;
  }
  for (const { item, position } of tiles)
    marks.push(...chipMarks(context, item, { ...rail.point(position, labelled ? foot + 6 : 0), ...tile }, 'row'));
  return [...bars.marks({ strokeWidth: barWidth * (pitch > 4 ? 0.8 : 1), square: true, opacity }), ...marks];
}

export function rowMarks(context: SceneContext, rail: Rail, all: Placed[]): Mark[] {
  const placed = all.filter(({ position }) => isOnRail(rail, position));
  const widest = placed.reduce((most, { item }) => Math.max(most, numberOfItem(context, item)), 1);
  const size = tileSize(context, rail, widest);
  if (!size) return barMarks(context, rail, placed);
  return placed.flatMap(({ item, position }) => chipMarks(context, item, { ...rail.point(position), ...size }, 'row'));
}
