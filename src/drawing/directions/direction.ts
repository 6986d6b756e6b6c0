// A direction of time says how it shares out a picture, and how it lays the tree into its share.
import type { Viewport } from '../../core/indexed/sight.ts';
import type { Point, Size } from '../marks.ts';

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** A way to lay the unit square of (across, along) into a box of pixels. */
export interface Plane {
  /** The lengths in pixels of the line of leaves, and of the way from the root to that line. */
  across: number;
  along: number;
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

/** How the leaves stand on the page. Round a ring, levels are curves and a tree always fills its plane. */
export type Arrangement = 'row' | 'column' | 'ring';

export interface TimeDirection {
  /** Its button's word, and what follows "time" in the axis's title. */
  label: string;
  arrow: string;
  /** The arrow keys that pan back and on. */
  keys: Record<keyof Viewport, [string, string]>;
  arrangement: Arrangement;
  /** Whether many names make a list that scrolls. */
  listsNames?: boolean;
  /** However few the leaves, they stand no further apart than this. */
  widestSpacing: number;
  /** The side of a tile where there is room to spare. */
  largestTile: number;
  /** Beyond a weak step's tiles come their new numbers, a bracket and its words, as far as there is room. */
  workingRoom: { roomy: number; tight: number };
  /** The most pixels that names may take beyond the leaves. */
  namesRoom(picture: Size): number;
  /** Whether a partition's blocks stand in a column beside the tree, rather than in a line under it. */
  blocksBeside(picture: Size): boolean;
  treeBox(free: Box, margins: Margins): Box;
  plane(tree: Box, margins: Margins): Plane;
  /** How much wider and taller a picture must get for its plane to gain this much each way. */
  growth(picture: Size, across: number, along: number): [number, number];
}
