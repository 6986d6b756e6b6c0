import { MATCHING, type Item } from '../../core/indexed/matching.ts';
import { earliestGap } from '../../core/indexed/minima.ts';
import { clamp } from '../arithmetic.ts';
import { strideOf } from '../layout/outline.ts';
import { segment, Strokes, textWidth, type Mark } from '../marks.ts';
import { chipWidth } from '../projection/areas.ts';
import { chipMarks, colourOfItem, isItemLit, levelOfItem } from './chip.ts';
import type { SceneContext } from './context.ts';

interface Placed {
  item: Item;
  x: number;
  /** Its position in the row as the row stands now, from 0. */
  position: number;
}

const LABEL_SIZE = 11;
const NARROWEST_BAR = 3;

/** The row's items in sight. A large tree gets one for each few pixels. */
function placeItems(context: SceneContext): Placed[] {
  const { point, spacing, positions } = context.projection;
  const xOf = (position: number): number => point({ position, time: 1 }).x;
  const { indexed, areas, look } = context;
  const matching = MATCHING[indexed.model];
  const length = matching.rowLength(indexed);
  const placed: Placed[] = [];
  if (look.outline) {
    const stride = strideOf(spacing, NARROWEST_BAR);
    const last = Math.min(length, positions[1]);
    for (
      let position = Math.max(0, Math.floor(positions[0] / stride - 1) * stride);
      position < last;
      position += stride
    ) {
      const end = Math.min(position + stride, length);
      const item = matching.inRow(indexed, indexed.permutation ? position : earliestGap(indexed.minima, position, end));
      placed.push({ item, position, x: xOf((position + end) / 2 + matching.shift) });
    }
    return placed;
  }
  for (let position = 0, before = 0; position < length; position++) {
    const item = matching.inRow(indexed, position);
    const room = context.room(context.presence(item.part));
    const x = xOf(before + room / 2 + matching.shift);
    if (room > 0 && x > areas.left - spacing && x < areas.right + spacing)
      placed.push({ item, x, position: Math.round(before) });
    before += room;
  }
  return placed;
}

/** Where tiles do not fit: a bar for each item, as tall as its value in a permutation, and a few of the numbers. */
function stripMarks(context: SceneContext, placed: Placed[], spacing: number): Mark[] {
  const { indexed, areas, palette, look } = context;
  const opacity = 1 - look.shape;
  const n = indexed.measures.leaves;
  const barWidth = spacing * (look.outline ? strideOf(spacing, NARROWEST_BAR) : 1);
  const labelEvery = strideOf(spacing, textWidth(String(n), LABEL_SIZE) + 22);
  const [foot, tallest] = [areas.rowY + areas.rowHeight / 2 - 10, areas.rowHeight - 4];
  const bars = new Strokes();
  const marks: Mark[] = [];
  const tileWidth = chipWidth(n, 18);
  const lit = placed
    .filter(({ item }) => isItemLit(context, item))
    .map(({ item, x }) => ({ item, x: clamp(x, areas.left + tileWidth / 2, areas.right - tileWidth / 2) }));
  const tiles = lit.filter(({ x }, i) => i === 0 || x - lit[i - 1].x > tileWidth);
  for (const { item, x, position } of placed) {
    const height = indexed.permutation ? Math.max(1.5, (tallest * item.label) / n) : tallest * 0.7;
    bars.add(colourOfItem(context, item), segment(x, foot, x, foot - height));
    context.targets.push({ part: item.part, x, y: areas.rowY, width: barWidth, height: areas.rowHeight });
    const text = String(item.label);
    const margin = textWidth(text, LABEL_SIZE) / 2;
    const clear =
      x - margin >= areas.left && x + margin <= areas.right && tiles.every((tile) => Math.abs(tile.x - x) > tileWidth);
    if (position % labelEvery !== Math.floor(labelEvery / 2) || !clear) continue;
    bars.add(palette.quiet, segment(x, foot + 1, x, foot + 2.5));
    marks.push({ kind: 'text', x, y: foot + 9, text, size: LABEL_SIZE, serif: true, fill: palette.ink, opacity });
  }
  for (const { item, x } of tiles) {
    const width = chipWidth(item.label, 18);

    marks.push(...chipMarks(context, item, { x, y: foot + 6, width, height: 18, role: 'row' }));
  }
  return [...bars.marks({ strokeWidth: barWidth * (spacing > 4 ? 0.8 : 1), square: true, opacity }), ...marks];
}

/** The matching object's row under the tree. Dashed guides tie lit gaps to their node. */
export function rowMarks(context: SceneContext): Mark[] {
  const { indexed, areas, look } = context;
  const { spacing } = context.projection;
  const placed = placeItems(context);
  const guides = new Strokes();
  for (const { item, x } of placed) {
    if (item.part.kind !== 'gap' || spacing < 5 || !isItemLit(context, item)) continue;
    const y = Math.max(context.levelY(levelOfItem(context, item)), areas.top);
    guides.add(colourOfItem(context, item), segment(x, areas.rowY - areas.rowHeight / 2, x, y));
  }
  const marks: Mark[] = guides.marks({ strokeWidth: 1.2, dash: [3, 4], square: true, opacity: 1 - look.shape });
  const widest = placed.reduce((most, { item }) => Math.max(most, item.label), 1);
  if (spacing < Math.max(11, String(widest).length * 5.6 + 3))
    return [...marks, ...stripMarks(context, placed, spacing)];
  const height = clamp(spacing - 3, 19, areas.rowHeight);
  const width = Math.min(chipWidth(indexed.measures.leaves, height), spacing - (spacing > 20 ? 3 : 1.5));
  return [
    ...marks,
    ...placed.flatMap(({ item, x }) => chipMarks(context, item, { x, y: areas.rowY, width, height, role: 'row' })),
  ];
}

export function rowCaption({ indexed, areas, palette, look }: SceneContext): Mark {
  const text = MATCHING[indexed.model].rowCaption[areas.right - areas.left < 480 ? 1 : 0];
  const [x, y] = [(areas.left + areas.right) / 2, look.height - 12];
  return { kind: 'text', x, y, text, size: areas.compact ? 10 : 12, fill: palette.quiet, opacity: 1 - look.shape };
}
