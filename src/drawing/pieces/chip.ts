// An item of the matching object as a number on a tile.
import type { Item } from '../../core/indexed/matching.ts';
import { boxAt, segment, stroked, type BoxMark, type Mark, type Rect, type TextMark } from '../marks.ts';
import { mix } from '../palette.ts';
import { chipTextSize } from '../projection/areas.ts';
import type { SceneContext } from './context.ts';

export function itemPresence({ time, presence }: SceneContext, item: Item): number {
  return item.part.kind === 'value' && item.label === 1 ? 1 : Math.min(time, presence(item.gap));
}

export function numberOfItem({ numberOf }: SceneContext, { part, label }: Item): number {
  return part.kind === 'gap' ? numberOf(part.index) : label;
}

export function levelOfItem({ indexed }: SceneContext, { gap }: Item): number {
  return indexed.tree.gaps[gap] ?? 1;
}

export function isItemLit(context: SceneContext, item: Item): boolean {
  // The values 1 and 2 share a gap, but they arrive in different steps.
  if (item.part.kind === 'value' && item.label === 1 && !context.look.pointed && !context.timeline.byLevel)
    return false;
  return context.isLit(levelOfItem(context, item), item.gap);
}

/** The colour of an item's level, or grey while it is in the future. */
export function colourOfItem(context: SceneContext, item: Item): string {
  const grey = (1 - itemPresence(context, item)) * (context.look.outline ? 1 : context.look.future);
  return mix(context.colour(levelOfItem(context, item)), context.palette.future, grey);
}

type TileMarks = [BoxMark, TextMark, ...Mark[]];

/** A number on a tile, which is solid when lit. */
export function tileMarks(context: SceneContext, tile: Rect, label: number, colour: string, lit: boolean): TileMarks {
  const { palette, opacity, look } = context;
  const { x, y, width, height } = tile;
  const text = String(label);
  // Without a margin, a row of long numbers reads as one.
  const margin = text.length > 2 ? text.length : 1;
  const size = Math.max(0, Math.min(chipTextSize(height), height * 0.9, (width - margin) / (text.length * 0.53)));
  const fill = mix(palette.paper, colour, lit ? 1 : look.lowDetail ? 0.22 : 0.15);
  const stroke = look.lowDetail ? undefined : mix(palette.paper, colour, lit ? 1 : 0.55);
  const ink = lit ? palette.paper : mix(colour, palette.ink, 0.25);
  return [
    { kind: 'box', x, y, width, height, radius: Math.min(width, height) * 0.22, fill, stroke, strokeWidth: 1, opacity },
    { kind: 'text', x, y, text, size, serif: true, bold: true, fill: ink, opacity },
  ];
}

/** In the matching object's row, in a partition's block, or in an earlier row of a permutation. */
type TileRole = 'row' | 'column' | 'trace';

/**
 * An item's tile, as large as it has appeared, and then any mark of a lens: a line under each group of a block, or a
 * ring round a value in the row. `role` names the `data-` attribute that holds its label.
 */
export function chipMarks(context: SceneContext, item: Item, tile: Rect, role: TileRole): TileMarks {
  const { look, lens, palette, opacity } = context;
  const presence = itemPresence(context, item);
  const room = look.outline ? 1 : context.room(presence);
  const { x, y } = tile;
  const [width, height] = [tile.width * room, tile.height * room];
  const grown = { x, y, width, height };
  if (room > 0) context.targets.push({ part: item.part, ...tile });
  if (room > 0 && role !== 'trace') context[role === 'row' ? 'tiles' : 'blockTiles'].set(item.label, grown);
  const number = numberOfItem(context, item);
  const marks = tileMarks(context, grown, number, colourOfItem(context, item), isItemLit(context, item));
  if (presence > 0) marks[1].data = { [role]: number };

  const group = room > 0 && lens?.groups.find((labels) => labels.includes(item.label));
  if (group && role === 'column') {
    const [before, after] = [group[0], group.at(-1)].map((end) => (end === item.label ? -3 : 2));
    const line = segment(x - width / 2 - before, y + height / 2 + 3, x + width / 2 + after, y + height / 2 + 3);
    marks.push(stroked([line], palette.ink, 2.5, { opacity }));
  } else if (group && role === 'row' && !(item.part.kind === 'gap' && lens!.statistic.readsEveryGap)) {
    marks.push(boxAt(grown, height * 0.22, { stroke: palette.ink, strokeWidth: 2.4, opacity }));
  }
  return marks;
}
