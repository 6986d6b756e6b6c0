// A direction of time defines how a picture's area is divided, and how the tree is mapped into its part.
// A new one is a file like down.ts, listed in all.ts, named in core/indexed/directions.ts, and added to docs/links.md
// and tests/unit/pinned.test.ts. Pieces, exports and controls ask this object, and never test its name.
import type { Viewport } from '../../core/indexed/sight.ts';
import type { Box, Point, Size } from '../marks.ts';

/** Two lengths in pixels: on the line of leaves, and on the way from the root to that line. */
export interface Extent {
  across: number;
  along: number;
}

/** A way to lay the unit square of (across, along) into a box of pixels. */
export interface Plane extends Extent {
  /** `across` runs from 0 to 1, and `along` is in pixels. */
  point(across: number, along: number): Point;
  invert(point: Point): [across: number, along: number];
  /** Where time heads, in degrees clockwise from the right. */
  heading(across: number): number;
  /** The `across` at which the axis is numbered. */
  axisAt: number;
}

/** What the pieces round the tree need, in pixels. */
export interface Margins {
  /** Beyond the leaves. */
  rim: number;
  /** The width of the axis's numbers, or 0 without an axis. */
  axis: number;
}

/** How upright tiles and words stand along a line, such as that of the leaves. */
export interface LineStyle {
  /** Whether it runs across the page, so that words fit under it. */
  horizontal: boolean;
  /** The room for each of many tiles that stand `pitch` apart. */
  cell(pitch: number): Size;
  /** How much of the line a box takes up, and how far it sticks out. */
  footprint(box: Size): Extent;
  /** Where tiles do not fit, each bar is at least this wide. */
  narrowestBar: number;
}

/** The preferred lengths of an exported tree's plane, for its numbers of leaves and levels. */
export interface Needs extends Extent {
  leaves: number;
  levels: number;
  /** The least lengths at which every leaf, and every level, can have its label. */
  labelled: Extent;
}

/** How an export, which has no box to fill, picks its size. */
export interface ExportSizing {
  /** The usual pixels for a leaf, the least for time, and the length of an outline's line of leaves. */
  perLeaf: number;
  leastTime: number;
  outlineLength: number;
  /** How much wider and taller a picture must get for its plane to reach the lengths wanted. */
  growth(picture: Size, plane: Extent, wanted: Extent): [number, number];
  /** At a given width: the most pixels for names, and the length that the plane's `upright` side should reach. */
  namesRoom(largest: Size): number;
  uprightLength(needs: Needs, width: number): number;
  /** The least width of a tree among several steps side by side. `pitch` is the least width of a leaf. */
  stepWidth(leaves: number, levels: number, pitch: number): number;
}

/** Where a partition's blocks stand: beside the tree, on their levels or in a list, or in a line below it. */
export type BlocksPlace = 'onLevels' | 'inList' | 'below';

export interface TimeDirection {
  /** The label of the direction's button, and the text that follows "time" in the axis's title. */
  label: string;
  arrow: string;
  /** The arrow keys that pan back and on. */
  keys: Record<keyof Viewport, [string, string]>;
  /** The length of the plane that grows with the picture's height. */
  upright: keyof Extent;
  /** Whether a level is a curve round the root. Such a tree always fills its plane, and its names fan out. */
  curved?: boolean;
  /** Whether many names make a list that scrolls. */
  listsNames?: boolean;
  leafLine: LineStyle;
  /** However few the leaves, they stand no further apart than this. */
  widestSpacing: number;
  /** How many times closer lines run inside the tree than at its leaves. */
  crowding: number;
  /** The side of a tile where there is room to spare. */
  largestTile: number;
  /**
   * The pixels beyond a weak step's tiles for their new numbers, a bracket and its text, in roomy and tight pictures.
   */
  workingRoom: { roomy: number; tight: number };
  /** How much of the time axis is taken by the width of a number on it. */
  roomOnAxis(width: number): number;
  /** The most pixels that names may take beyond the leaves. */
  namesRoom(picture: Size): number;
  blocksPlace(picture: Size): BlocksPlace;
  treeBox(free: Box, margins: Margins): Box;
  plane(tree: Box, margins: Margins): Plane;
  exportSizing: ExportSizing;
}
