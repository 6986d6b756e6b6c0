import { cached } from '../../core/cache.ts';
import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { leavesIn, wholeTree } from '../../core/indexed/sight.ts';
import { nameOf, type Names } from '../../core/tree/names.ts';
import { clamp } from '../arithmetic.ts';
import type { TimeDirection } from '../directions/timeDirection.ts';
import type { Look } from '../look.ts';
import { textWidth } from '../marks.ts';

export const NAME_SIZE = 12;
export const SMALLEST_NAME = 9;
export const NAME_LINE = 14;
/** The pixels from one leaf to the next at which names read well. */
export const NAMED_SPACING = NAME_SIZE + 1;
/** Where leaves are closer than this, only some of them are named. */
export const CLOSEST_NAMES = SMALLEST_NAME - 0.5;

const MOST_ACROSS = 60;

/** Fits a name into a width, on one line or broken at a space onto two. Returns undefined if neither fits. */
function linesOf(name: string, width: number): string[] | undefined {
  const breaks = [...name.matchAll(/ /g)].map(({ index }) => [name.slice(0, index), name.slice(index + 1)]);
  return [[name], ...breaks].find((lines) => lines.every((line) => textWidth(line, NAME_SIZE) <= width));
}

/** The lines of every name, where all of them can be written across the page in that width each. */
function namesAcross(names: Names, width: number): string[][] | undefined {
  if (names.ends.length > MOST_ACROSS || names.text.length > 60 * names.ends.length) return undefined;
  const all = Array.from(names.ends, (_, leaf) => linesOf(drawnName(names, leaf), width));
  return all.every((lines) => lines !== undefined) ? all : undefined;
}

/** The width of the widest name. A large tree's names are only sampled, and any wider name is drawn cut short. */
export const widestNameWidth = cached((names: Names): number => {
  let widest = 12;
  for (let i = 0; i < names.ends.length; i += Math.ceil(names.ends.length / 600))
    widest = Math.max(widest, textWidth(drawnName(names, i).slice(0, 80), NAME_SIZE));
  return widest;
});

/** A name that is a bare number is quoted, so that it cannot pass for a leaf's position. */
export function drawnName(names: Names, leaf: number): string {
  return nameOf(names, leaf).replace(/^\d+$/, '“$&”');
}

export interface NamesArea {
  /** The pixels beyond the leaves that names take. */
  namesRoom: number;
  /** The lines of each name, where they are written across the page under a row of leaves. */
  nameLines?: string[][];
}

/** `length` is about how many pixels the line of leaves will have. */
export function namesAreaOf(indexed: IndexedTree, look: Look, direction: TimeDirection, length: number): NamesArea {
  const { names, measures } = indexed;
  if (!names) return { namesRoom: 0 };
  if (look.namesRoom !== undefined) return { namesRoom: look.namesRoom };
  const spacing = Math.min(length / measures.leaves, direction.widestSpacing);
  const nameLines = direction.leafLine.horizontal ? namesAcross(names, spacing - 4) : undefined;
  if (nameLines) return { nameLines, namesRoom: NAME_LINE * Math.max(...nameLines.map((lines) => lines.length)) };
  // An outline has no names until it is zoomed in far enough to have leaves.
  const inSight = leavesIn(look.clade ?? wholeTree(indexed)) * look.viewport.position.size;
  const legible = look.outline ? clamp(length / inSight - 2, 0, 1) : 1;
  return { namesRoom: Math.min(widestNameWidth(names), direction.namesRoom(look)) * legible };
}
