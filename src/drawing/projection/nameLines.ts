import { unpackNames, type Names } from '../../core/tree/names.ts';
import { textWidth } from '../marks.ts';

export const NAME_SIZE = 12;
export const SMALLEST_NAME = 9;
export const NAME_LINE = 14;
/** The pixels from one leaf to the next at which names read well. */
export const NAMED_SPACING = NAME_SIZE + 1;
/** Where leaves are closer than this, only some of them are named. */
export const CLOSEST_NAMES = SMALLEST_NAME - 0.5;

const MOST_ACROSS = 60;

/** A name on one line or, broken at a space, on two. There are none if it cannot be made to fit the width. */
function linesOf(name: string, width: number): string[] | undefined {
  const breaks = [...name.matchAll(/ /g)].map(({ index }) => [name.slice(0, index), name.slice(index + 1)]);
  return [[name], ...breaks].find((lines) => lines.every((line) => textWidth(line, NAME_SIZE) <= width));
}

/** The lines of every name, where all of them can be written across the page in that width each. */
export function namesAcross(names: Names, width: number): string[][] | undefined {
  if (names.ends.length > MOST_ACROSS || names.text.length > 60 * names.ends.length) return undefined;
  const all = unpackNames(names).map((name) => linesOf(name, width));
  return all.every((lines) => lines !== undefined) ? all : undefined;
}
