// A row of a permutation's values, and the places that open between them while a strong step is on offer.
import { valueItem } from '../../core/indexed/matching.ts';
import { drawChances } from '../../core/strong/algorithm1.ts';
import { clamp } from '../arithmetic.ts';
import { boxAt, pointBetween, textWidth, type Mark, type Size } from '../marks.ts';
import { mix } from '../palette.ts';
import { chipTextSize, chipWidth } from '../projection/areas.ts';
import { itemPresence, tileMarks } from './chip.ts';
import { DASH, leafOfPlace, type StrongChoice } from './choices.ts';
import { faded, note, type SceneContext } from './context.ts';
import { leafRadius } from './leaves.ts';
import { isOnRail, tileSize, type Placed, type Rail } from './row.ts';

/** Places get narrower before the values get closer than this. */
const READABLE_PITCH = 24;

/** Where the values and the places stand, in units of one value's room. */
interface Values {
  placed: Placed[];
  /** The position of each place on offer, from place 1. */
  places: number[];
  breadth: number;
}

export type ValueRow = Values & { rail: Rail };

/** The values up to `most` that have appeared. With a choice, they share `length` pixels with its places. */
export function valuesUpTo(context: SceneContext, most: number, choice?: StrongChoice, length: number = 0): Values {
  const { indexed, room, opening } = context;
  const open = choice ? clamp(length / READABLE_PITCH / choice.value - 1, 0.25, 0.8) * opening : 0;
  const row: Values = { placed: [], places: [], breadth: 0 };
  let arriving = 0;
  const addPlace = (): void => {
    row.places.push(row.breadth + (open - arriving) / 2);
    row.breadth += open;
    arriving = 0;
  };
  for (const value of indexed.permutation!.values) {
    if (value > most && value >= (choice?.value ?? 0)) continue;
    const item = valueItem(indexed, value);
    const taken = room(itemPresence(context, item));
    if (choice && value < choice.value) addPlace();
    // The new value is drawn with the choices, on its way to its place.
    if (value === choice?.value) arriving = taken;
    else if (taken > 0) row.placed.push({ item, position: row.breadth + taken / 2 });
    row.breadth += taken;
  }
  if (choice) addPlace();
  return row;
}

/** Names the place that stands for the ghost leaf or, once another is lit, for that leaf. */
function placeLabel(context: SceneContext, choice: StrongChoice, opacity: number): Mark[] {
  const { projection, areas, indexed, look, layout } = context;
  const place = choice.draw ?? choice.value;
  const leaf = leafOfPlace(context, choice, place);
  const ghost = leaf === layout.ghost;
  const roomy = areas.direction.leafLine.horizontal && projection.spacing >= 17 && !layout.tidiness;
  if (!leaf || indexed.names || (!roomy && !ghost)) return [];
  const text = roomy ? `place ${place}: ${ghost ? 'widen' : 'split'}` : String(place);
  const at = projection.point(leaf, leafRadius(context) + (roomy ? 11 : 8));
  const margin = textWidth(text, 12) / 2;
  const x = clamp(at.x, margin, (areas.rowPitch ? areas.free.right : look.width) - margin);
  const fill = ghost ? context.colour(layout.ghost!.parent.level) : choice.colour;
  return [note(context, text, { x, y: at.y }, { fill, bold: true, opacity })];
}

/** The numbered places of a row, and the value that waits for one. A row beside the levels gives its tiles' `size`. */
export function placeMarks(
  context: SceneContext,
  choice: StrongChoice,
  { rail, places }: ValueRow,
  size?: Size,
): Mark[] {
  const { palette, projection, areas, indexed, look } = context;
  const { value, draw, lit, grown, colour, bias = 1 } = choice;
  const opacity = context.opacity * choice.open * Math.max(0, 1 - 2 * grown);
  const tile = size ?? tileSize(context, rail, value) ?? { width: chipWidth(value, 18), height: 18 };
  const { height } = tile;
  const apart = Math.max(1, ((places.at(-1)! - places[0]) / (value - 1)) * rail.pitch);
  // Beside the levels, the older values are bare numbers, which leave a place more room.
  const valueWidth = size ? Math.min(rail.pitch, textWidth(String(value - 1), chipTextSize(height)) + 3) : rail.pitch;
  const width = clamp(apart - valueWidth - 1.5, 0, tile.width * 0.62);
  const { split, widen } = drawChances(value, bias);
  const numberEvery = Math.ceil((textWidth(String(value), 11) + 3) / apart);
  const marks: Mark[] = [];
  places.forEach((position, i) => {
    if (!isOnRail(rail, position)) return;
    const place = i + 1;
    const { x, y } = rail.point(position);
    const taken = place === draw;
    const stroke = taken ? colour : palette.quiet;
    const border = taken ? { strokeWidth: 1 + lit } : { strokeWidth: 1, dash: look.lowDetail ? undefined : DASH };
    const fill = mix(palette.paper, colour, taken ? 0.35 * lit : 0);
    marks.push(boxAt({ x, y, width, height }, Math.min(4, width / 2), { fill, stroke, opacity, ...border }));
    if (split !== widen && bias !== 1) {
      // A place is filled as high as its chance.
      const filled = (height * (place === value ? widen : split)) / Math.max(split, widen);
      const bar = { x, y: y + (height - filled) / 2, width, height: filled };
      marks.push(boxAt(bar, 0, { fill: stroke, opacity: 0.35 * opacity }));
    }
    if (taken || (i % numberEvery === 0 && Math.abs(place - (draw ?? -Infinity)) >= numberEvery))
      marks.push(note(context, String(place), { x, y: y + height / 2 + 10 }, { fill: stroke, bold: taken, opacity }));
    const leaf = leafOfPlace(context, choice, place);
    // A narrow place is pressed by its number.
    const pressed = width < 12 ? { x, y: y + height / 2 + 8, size: apart } : { x, y, size: apart - rail.pitch };
    if (!look.shape) context.choices.push({ choice: place, ...pressed, leaf: leaf && projection.point(leaf) });
  });

  const waiting = rail.point(rail.positions[1] + (areas.tile / 2 + (areas.compact || size ? 10 : 18)) / rail.pitch);
  const travelled = Math.min(1, 1.4 * grown);
  const { x, y } = grown > 0 && draw ? pointBetween(waiting, rail.point(places[draw - 1]), travelled) : waiting;
  const moving = { x, y: y + Math.sin(Math.PI * travelled) * height, ...tile };
  const [box, text] = tileMarks(faded(context, choice.open), moving, value, colour, true);
  if (value <= indexed.measures.leaves && grown > 0) text.data = { row: value };
  const next = note(context, 'next', { x: waiting.x, y: waiting.y + height / 2 + 10 }, { opacity });
  return [...marks, ...placeLabel(context, choice, opacity), next, box, text];
}
