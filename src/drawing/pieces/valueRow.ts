// Where the values of a permutation stand in a row, in units of one value's room.
import { valueItem } from '../../core/indexed/matching.ts';
import { clamp } from '../arithmetic.ts';
import { itemPresence } from './chip.ts';
import type { SceneContext } from './context.ts';
import type { Placed } from './row.ts';
import type { StrongChoice } from './strongChoices.ts';

/** Places get narrower before the values get closer than this. */
const READABLE_PITCH = 24;

interface Strip {
  placed: Placed[];
  /** The position of each place on offer, from place 1. */
  places: number[];
  breadth: number;
}

/** The values up to `most` that have appeared, with a place open before and after each while a strong step is on offer. */
export function stripOf(context: SceneContext, choice: StrongChoice | undefined, length: number, most: number): Strip {
  const { indexed, room } = context;
  const open = choice
    ? clamp(length / READABLE_PITCH / choice.value - 1, 0.25, 0.8) * choice.open * (1 - choice.grown)
    : 0;
  const strip: Strip = { placed: [], places: [], breadth: 0 };
  let arriving = 0;
  const addPlace = (): void => {
    strip.places.push(strip.breadth + (open - arriving) / 2);
    strip.breadth += open;
    arriving = 0;
  };
  for (const value of indexed.permutation!.values) {
    if (value > most && value >= (choice?.value ?? 0)) continue;
    const item = valueItem(indexed, value);
    const taken = room(itemPresence(context, item));
    if (choice && value < choice.value) addPlace();
    // The new value is drawn with the choices, on its way to its place.
    if (value === choice?.value) arriving = taken;
    else if (taken > 0) strip.placed.push({ item, position: strip.breadth + taken / 2 });
    strip.breadth += taken;
  }
  if (choice) addPlace();
  return strip;
}
