import type { Item } from '../../core/indexed/matching.ts';
import { stepOfPart } from '../../core/indexed/treePart.ts';
import type { Mark } from '../marks.ts';
import { mix } from '../palette.ts';
import { chipTextSize } from '../projection/areas.ts';
import type { SceneContext } from './context.ts';

export function levelOfItem({ indexed }: SceneContext, { gap }: Item): number {
  return indexed.tree.gaps[gap] ?? 1;
}

export function isItemLit(context: SceneContext, item: Item): boolean {
  const { look, timeline } = context;
  // The values 1 and 2 share a gap, but they arrive in different steps.
  if (item.part.kind === 'value' && item.label === 1 && !look.pointed && !timeline.byLevel) return false;
  return context.isLit(levelOfItem(context, item), item.gap);
}

/** The colour of an item's level, or grey while it is in the future. */
export function colourOfItem(context: SceneContext, item: Item): string {
  const grey = (1 - context.presence(item.part)) * context.future;
  return mix(context.colour(levelOfItem(context, item)), context.palette.future, grey);
}

export interface ChipPlace {
  x: number;
  y: number;
  width: number;
  height: number;
  /** The name of the `data-` attribute that holds the label once the item has appeared. */
  role: 'row' | 'column';
}

/** A number on a tile of its level's colour, which is solid when lit. */
export function chipMarks(context: SceneContext, item: Item, { x, y, width, height, role }: ChipPlace): Mark[] {
  const { palette, look, indexed, timeline } = context;
  const room = context.room(context.presence(item.part));
  if (room === 0) return [];
  context.targets.push({ part: item.part, x, y, width, height });
  const colour = colourOfItem(context, item);
  const lit = isItemLit(context, item);
  const opacity = (1 - look.shape) * Math.min(1, room * 2);
  const data = stepOfPart(indexed, timeline, item.part) <= context.step ? { [role]: item.label } : undefined;
  const tile = { x, y, width: width * room, height: height * room, radius: height * room * 0.22, opacity };
  const digits = String(item.label).length;
  // Without a margin, a row of long numbers reads as one.
  const size = Math.min(chipTextSize(height), (width - (digits > 3 ? digits : 1)) / (digits * 0.53)) * room;
  const ink = lit ? palette.paper : mix(colour, palette.ink, 0.25);
  return [
    {
      kind: 'box',
      ...tile,
      fill: lit ? colour : mix(palette.paper, colour, 0.15),
      stroke: lit ? colour : mix(palette.paper, colour, 0.55),
      strokeWidth: 1,
    },
    { kind: 'text', x, y, text: String(item.label), size, serif: true, bold: true, fill: ink, opacity, data },
  ];
}
