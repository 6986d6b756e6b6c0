import type { Item } from '../../core/indexed/matching.ts';
import { segment, stroked, type BoxMark, type Mark, type Point, type TextMark } from '../marks.ts';
import { mix } from '../palette.ts';
import { chipTextSize } from '../projection/tiles.ts';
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

export interface Tile extends Point {
  width: number;
  height: number;
}

/** A number on a tile, which is solid when lit. */
export function tileMarks(
  { palette, opacity, look }: SceneContext,
  tile: Tile,
  label: number,
  colour: string,
  lit: boolean,
): [BoxMark, TextMark] {
  const { x, y, width, height } = tile;
  const digits = String(label).length;
  // Without a margin, a row of long numbers reads as one.
  const size = Math.max(
    0,
    Math.min(chipTextSize(height), height * 0.9, (width - (digits > 2 ? digits : 1)) / (digits * 0.53)),
  );
  const fill = mix(palette.paper, colour, lit ? 1 : look.lowDetail ? 0.22 : 0.15);
  const stroke = look.lowDetail ? undefined : mix(palette.paper, colour, lit ? 1 : 0.55);
  const ink = lit ? palette.paper : mix(colour, palette.ink, 0.25);
  return [
    { kind: 'box', x, y, width, height, radius: Math.min(width, height) * 0.22, fill, stroke, strokeWidth: 1, opacity },
    { kind: 'text', x, y, text: String(label), size, serif: true, bold: true, fill: ink, opacity },
  ];
}

/** In the matching object's row, in a partition's block, or in an earlier row of a permutation. */
type TileRole = 'row' | 'column' | 'trace';

/** An item's tile, as large as it has appeared. `role` names the `data-` attribute that then holds its label. */
export function chipMarks(context: SceneContext, item: Item, tile: Tile, role: TileRole): Mark[] {
  const presence = itemPresence(context, item);
  const room = context.look.outline ? 1 : context.room(presence);
  if (room === 0) return [];
  context.targets.push({ part: item.part, ...tile });
  const grown = { ...tile, width: tile.width * room, height: tile.height * room };
  if (role !== 'trace') context[role === 'row' ? 'tiles' : 'blockTiles'].set(item.label, grown);
  const number = numberOfItem(context, item);
  const [box, text] = tileMarks(context, grown, number, colourOfItem(context, item), isItemLit(context, item));
  return [
    box,
    presence > 0 ? { ...text, data: { [role]: number } } : text,
    ...itemLensMarks(context, item, grown, role),
  ];
}

/** A ring round a value that the lens picks out, or a line under each group of a block. */
function itemLensMarks(
  { lens, palette, opacity }: SceneContext,
  { label, part }: Item,
  tile: Tile,
  role: TileRole,
): Mark[] {
  const group = lens?.groups.find((labels) => labels.includes(label));
  if (!group) return [];
  const { x, y, width, height } = tile;
  if (role === 'column') {
    const [before, after] = [group[0], group.at(-1)].map((end) => (end === label ? -3 : 2));
    const line = segment(x - width / 2 - before, y + height / 2 + 3, x + width / 2 + after, y + height / 2 + 3);
    return [stroked([line], palette.ink, 2.5, { opacity })];
  }
  const all = part.kind === 'gap' && lens!.statistic.readsEveryGap;
  return all ? [] : [{ kind: 'box', ...tile, radius: height * 0.22, stroke: palette.ink, strokeWidth: 2.4, opacity }];
}
