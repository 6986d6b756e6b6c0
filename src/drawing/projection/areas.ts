// Shares the picture out among its pieces.
import { DIRECTIONS, type Direction } from '../../core/indexed/directions.ts';
import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { MATCHING } from '../../core/indexed/matching.ts';
import { leavesIn, wholeTree } from '../../core/indexed/sight.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { nameOf, type Names } from '../../core/tree/names.ts';
import { between, clamp } from '../arithmetic.ts';
import type { Look } from '../look.ts';
import { textWidth } from '../marks.ts';
import { NAME_LINE, NAME_SIZE, namesAcross } from './nameLines.ts';
import { PLANES, type Box, type Plane } from './planes.ts';

/** Where the pieces go for one direction of time, in pixels. */
export interface Areas {
  direction: Direction;
  compact: boolean;
  /** Whether the matching object has room to show a step's working. */
  roomy: boolean;
  /** From the root to the leaves. */
  tree: Box;
  axisRoom: number;
  namesRoom: number;
  /** The lines of each name, where they are written across the page under a tree that grows down. */
  nameLines?: string[][];
  /** The side of a tile, and how far beyond the leaves the middle of the row of gaps, or of the ring, lies. */
  tile: number;
  rowBeyond: number;
  /** The permutation's strip, or the partition's blocks. */
  panel: Box;
  /** Whether the blocks stand one under another. */
  column: boolean;
  plot: Box;
}

/** How far beyond the leaves the names start. */
export const NAMES_BEYOND = 14;

export function chipWidth(label: number, height: number): number {
  return Math.max(height, String(label).length * chipTextSize(height) * 0.53 + height * 0.3);
}

export function chipTextSize(height: number): number {
  return Math.max(11.5, height * 0.6);
}

/** A sample is enough for a large tree: a longer name is cut short, and shown whole when pointed at. */
function widestName(names: Names): number {
  let widest = 12;
  for (let i = 0; i < names.ends.length; i += Math.ceil(names.ends.length / 600))
    widest = Math.max(widest, textWidth(nameOf(names, i).slice(0, 80), NAME_SIZE));
  return widest;
}

const nameWidths = new WeakMap<Names, number>();

function namesRoomOf(names: Names, most: number): number {
  if (!nameWidths.has(names)) nameWidths.set(names, widestName(names));
  return Math.min(nameWidths.get(names)!, most);
}

function columnWidthOf({ largestBlock, measures }: IndexedTree, width: number, compact: boolean): number {
  const chips = largestBlock * (chipWidth(measures.leaves, compact ? 18 : 28) + 3) + 22;
  return clamp(chips, compact ? 66 : 124, Math.min(width * (compact ? 0.26 : 0.18), 480));
}

export function areasOf(indexed: IndexedTree, look: Look, direction: Direction): Areas {
  const { width, height } = look;
  const { names, measures } = indexed;
  const { inGaps } = MATCHING[indexed.model];
  const [down, radial] = [direction === 'down', direction === 'radial'];
  const compact = width < 560;
  const margin = compact ? 6 : 16;
  const timed = 1 - look.shape;
  const matching = Number(look.withMatching) * timed;
  const roomy =
    !look.outline && (measures.leaves <= (compact && !down ? (radial ? 0 : 12) : 40) || !names) && height >= 230;
  const tile = compact || !roomy || radial || height < 380 ? 24 : 32;

  const free = { left: margin, right: width - margin, top: look.withAxis ? 24 : 4, bottom: height - 2 };
  // Beside a ring in a wide picture there is room to spare.
  const beside = radial && width > height + 200;
  const column = inGaps && (down || beside);
  const panelHeight = inGaps ? 44 : radial ? 20 : tile + (roomy ? 52 : 40);
  const small = compact || inGaps ? 0 : radial ? 100 : panelHeight;
  const side = inGaps ? 0 : between(small, Math.min(width * 0.42, height - 16), look.plot);
  const plot = { left: free.right - side, right: free.right, top: free.bottom - side, bottom: free.bottom };
  const panel = column
    ? { ...free, left: free.right - columnWidthOf(indexed, width, compact) }
    : { ...free, top: free.bottom - panelHeight, right: side ? plot.left - 10 : free.right };
  if (column) free.right -= (panel.right - panel.left + margin) * matching;
  else if (!beside) free.bottom -= (panelHeight + (down ? 4 : 10)) * matching;
  if (side) free.right -= (side + margin) * look.plot * matching;

  const widestLabel = look.dates > 0 ? '0000.0' : grouped(measures.levels);
  const axisRoom = look.withAxis ? (textWidth(widestLabel, compact ? 11 : 13) + (compact ? 8 : 18)) * timed : 0;
  const spacing = Math.min((free.right - free.left - axisRoom) / measures.leaves, 130);
  const nameLines = names && down && look.namesRoom === undefined ? namesAcross(names, spacing - 4) : undefined;
  const most = radial
    ? Math.min(width, height) * (compact ? 0.15 : 0.2)
    : down
      ? height * 0.27
      : width * (compact ? 0.46 : 0.36);
  // An outline has no names until it is zoomed in far enough to have leaves.
  const inSight = leavesIn(look.clade ?? wholeTree(indexed)) * look.viewport.position.size;
  const legible = look.outline
    ? clamp((radial ? 1.4 * Math.min(width, height) : down ? width : height) / inSight - 2, 0, 1)
    : 1;
  const namesRoom = nameLines
    ? NAME_LINE * Math.max(...nameLines.map((lines) => lines.length))
    : names
      ? (look.namesRoom ?? namesRoomOf(names, most) * legible)
      : 0;

  const tips = (look.withAxis ? NAMES_BEYOND : 8) + namesRoom;
  const breadth = down ? tile : chipWidth(Math.min(measures.leaves, 999), tile);
  const rowBeyond = tips + (radial && !inGaps && roomy ? 18 : 6) + breadth / 2;
  const working = !roomy ? (down ? 24 : 4) : down ? 50 : inGaps ? 26 : 14;
  const row = inGaps || radial ? rowBeyond + breadth / 2 + working : tips + (roomy ? 20 : 0);
  const rim = between(tips + (look.offer ? 30 : 0), row, matching);
  const tree = {
    down: { ...free, left: free.left + axisRoom, top: free.top + (look.withAxis ? 16 : 10), bottom: free.bottom - rim },
    right: { ...free, left: free.left + 14, right: free.right - rim, top: free.top + (look.withAxis ? 18 : 0) },
    radial: { left: free.left + rim, right: free.right - rim, top: rim + 4, bottom: free.bottom - rim },
  }[direction];
  tree.right = Math.max(tree.right, tree.left + 20);
  tree.bottom = Math.max(tree.bottom, tree.top + 20);
  return { direction, compact, roomy, tree, axisRoom, namesRoom, nameLines, tile, rowBeyond, panel, column, plot };
}

/** The areas of each direction that the picture has some of, with its weight, the largest first. */
export function blendedAreas(indexed: IndexedTree, look: Look): { areas: Areas; weight: number }[] {
  return DIRECTIONS.filter((direction) => look.directions[direction])
    .map((direction) => ({ areas: areasOf(indexed, look, direction), weight: look.directions[direction]! }))
    .sort((a, b) => b.weight - a.weight);
}

export function planeOf(indexed: IndexedTree, look: Look): Plane {
  const [{ areas }] = blendedAreas(indexed, look);
  return PLANES[areas.direction](areas.tree);
}
