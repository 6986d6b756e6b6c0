// Divides the picture's area among the tree, the axis, the names and the permutation or partition.
import { DIRECTIONS } from '../../core/indexed/directions.ts';
import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { MATCHING } from '../../core/indexed/matching.ts';
import { grouped } from '../../core/words.ts';
import { between, clamp } from '../arithmetic.ts';
import { TIME_DIRECTIONS } from '../directions/all.ts';
import type { BlocksPlace, Plane, TimeDirection } from '../directions/timeDirection.ts';
import { byDepthOf, lookOf, type Look, type PartialLook } from '../look.ts';
import { textWidth, type Box, type Point } from '../marks.ts';
import { namesAreaOf, type NamesArea } from './nameLines.ts';

/** What the size of a picture settles, before any piece has its place. */
interface Setting {
  direction: TimeDirection;
  compact: boolean;
  /** Whether the matching object has room to show a step's working. */
  roomy: boolean;
  /** The side of a tile. */
  tile: number;
  /** Each piece in turn takes its share from this box. The rest is for the tree with its axis and names. */
  free: Box;
}

/** Where the pieces go for one direction of time, in pixels. */
export interface Areas extends Setting, NamesArea, MatchingArea {
  /** Where the axis's title starts. */
  title: Point;
  /** The box from the root to the leaves. */
  tree: Box;
  plane: Plane;
  /** How far beyond the leaves the middle of the row of gaps lies. Without such a row it is unset. */
  rowBeyond?: number;
}

interface MatchingArea {
  /** The permutation's strip or rows, or the partition's blocks. */
  panel: Box;
  blocks?: BlocksPlace;
  /** How far the matching object has moved beside the tree, from 0 to 1. */
  beside: number;
  /** The pixels from one value to the next, where a permutation has a row on each level. */
  rowPitch?: number;
  plot: Box;
}

const COMPACT_WIDTH = 560;
/** How far beyond the leaves the names start. */
export const NAMES_BEYOND = 14;
/** The height of a line of small type. */
export const NOTE_LINE = 16;
const TITLE_LINE = 22;
const BLOCKS_LINE = 50;
const SMALL_TILE = 24;

export const chipTextSize = (height: number): number => Math.max(11.5, height * 0.6);

/** The least width of a tile for its label. */
export function labelWidth(label: number, height: number): number {
  return String(label).length * chipTextSize(height) * 0.53 + height * 0.3;
}

/** A tile is square, unless its label needs more. */
export const chipWidth = (label: number, height: number): number => Math.max(height, labelWidth(label, height));

/** Takes a column on the right of the tree, where rows stand on their levels. `shown` is how much of it to take. */
function takeColumn(free: Box, width: number, gutter: number, shown: number): Box {
  const column = { ...free, left: free.right - width, top: free.top + TITLE_LINE };
  free.right -= (width + gutter) * shown;
  return column;
}

/** The least pixels that leave rows legible: for a level, for a leaf, and for a leaf that is to be pressed. */
const LEAST = { level: 17, leaf: 17, askedLeaf: 30 };
/** What the axis, its title and the leaves take from the tree's box. */
const TREE_MARGINS = { across: 36, along: 64 };

/** The words over and under the rows need this much. */
const ROWS_TITLE_WIDTH = 126;

/** The size of a permutation's rows, if the finished tree is legible with one beside each level. */
function rowsSizeOf({ measures }: IndexedTree, look: Look, free: Box): { pitch: number; width: number } | undefined {
  const { leaves, levels } = measures;
  const across = free.right - free.left - TREE_MARGINS.across;
  // A step's places, and the value that waits for one, need a little more than the values do.
  const slots = leaves + (look.offer ? (look.asked ? 2.5 : 0.6) : 0);
  const pitch = clamp((0.42 * across) / slots, leaves < 10 ? 16 : 18, 30);
  const width = Math.max(slots * pitch, clamp(0.4 * across, ROWS_TITLE_WIDTH, 176));
  const legible =
    (across - width) / leaves >= (look.asked ? LEAST.askedLeaf : LEAST.leaf) &&
    (free.bottom - free.top - TREE_MARGINS.along) / Math.max(1, levels) >= LEAST.level;
  const whole = !look.outline && !look.clade && look.viewport.time.size === 1;
  return legible && whole ? { pitch, width } : undefined;
}

/** Without rows, the permutation lies above the root, as far as can be from the leaves, whose names it is not. */
function permutationArea(indexed: IndexedTree, look: Look, { direction, compact, tile, free }: Setting): MatchingArea {
  const shown = Number(look.withMatching) * (1 - look.shape);
  const rows = direction.blocksPlace(look) === 'onLevels' ? rowsSizeOf(indexed, look, free) : undefined;
  const beside = rows ? 1 - Math.max(look.depth, look.dates, look.withPlot ? look.plot : 0) : 0;
  const strip = { ...free, bottom: free.top + tile + NOTE_LINE * (compact ? 2 : 1) + 10 };
  const column = takeColumn(free, rows?.width ?? 0, compact ? 8 : 20, shown * beside);
  free.top = between(free.top, strip.bottom, shown * (1 - beside));
  const side = Math.min(look.width * 0.42, free.bottom - (look.withMatching ? strip.bottom : free.top) - 8) * look.plot;
  const plot = { ...free, left: free.right - side, top: free.bottom - side };
  free.right -= (side + 12 * look.plot) * Number(look.withPlot) * (1 - look.shape);
  return beside > 0.5 ? { panel: column, plot, beside, rowPitch: rows!.pitch } : { panel: strip, plot, beside };
}

function partitionArea(indexed: IndexedTree, look: Look, { direction, compact, free }: Setting): MatchingArea {
  const shown = Number(look.withMatching) * (1 - look.shape);
  const blocks = direction.blocksPlace(look);
  const chips = indexed.largestBlock * (chipWidth(indexed.measures.leaves, compact ? 18 : 28) + 3) + 22;
  const width = clamp(chips, compact ? 66 : 124, Math.min(look.width * (compact ? 0.26 : 0.18), 480));
  const beside = Number(blocks !== 'below');
  const panel = beside
    ? takeColumn(free, width, compact ? 6 : 16, shown)
    : { ...free, top: free.bottom - BLOCKS_LINE + 6 };
  free.bottom -= BLOCKS_LINE * shown * (1 - beside);
  return { panel, blocks, beside, plot: { left: 0, right: 0, top: 0, bottom: 0 } };
}

function axisRoomOf({ measures }: IndexedTree, look: Look, compact: boolean): number {
  if (!look.withAxis) return 0;
  const widest = look.dates > 0 ? '0000.0' : grouped(measures.levels);
  return (textWidth(widest, compact ? 11.5 : 13) + (compact ? 8 : 18)) * Math.max(1e-3, 1 - byDepthOf(look));
}

/** What lies beyond the leaves: their names, then a partition's row of gaps with its working, or a step's choices. */
function rimOf(indexed: IndexedTree, look: Look, setting: Setting & NamesArea): { rim: number; rowBeyond?: number } {
  const { direction, tile, roomy, namesRoom } = setting;
  const { inGaps } = MATCHING[indexed.model];
  const tips = (look.withLeafNumbers || look.numbers ? NAMES_BEYOND : 8) + namesRoom;
  const plain = tips + (!look.offer ? 0 : inGaps ? 30 : indexed.names ? 0 : NOTE_LINE);
  // Round a ring, names go on past where the row would be.
  if (!inGaps || !look.withMatching || (indexed.names && direction.curved)) return { rim: plain };
  const widest = { width: chipWidth(Math.min(indexed.measures.leaves, 999), tile), height: tile };
  const breadth = direction.leafLine.footprint(widest).along;
  const rowBeyond = tips + 6 + breadth / 2;
  const working = direction.workingRoom[roomy ? 'roomy' : 'tight'];
  return { rowBeyond, rim: between(rowBeyond + breadth / 2 + working, plain, byDepthOf(look)) };
}

function areasOf(indexed: IndexedTree, look: Look, direction: TimeDirection): Areas {
  const { width, height } = look;
  const compact = width < COMPACT_WIDTH;
  const roomy = !look.outline && height >= 230 && (!indexed.names || indexed.measures.leaves <= (compact ? 12 : 40));
  const tile = compact || !roomy || height < 380 ? SMALL_TILE : direction.largestTile;
  const margin = compact ? 6 : 16;
  const free = { left: margin, right: width - margin, top: 2, bottom: height - 2 };
  const setting = { direction, compact, roomy, tile, free };
  const matching = (MATCHING[indexed.model].inGaps ? partitionArea : permutationArea)(indexed, look, setting);
  const title = { x: margin + 4, y: free.top + TITLE_LINE / 2 };
  // A lens may ring the root, just under the title.
  if (look.withAxis) free.top += TITLE_LINE + (look.lens ? (look.against ? 9 : 5) : 0);

  const axis = axisRoomOf(indexed, look, compact);
  const length = direction.plane(direction.treeBox(free, { axis, rim: 0 }), { axis, rim: 0 }).across;
  const names = namesAreaOf(indexed, look, direction, length / direction.crowding);
  const { rim, rowBeyond } = rimOf(indexed, look, { ...setting, ...names });
  const tree = direction.treeBox(free, { axis, rim });
  tree.right = Math.max(tree.right, tree.left + 20);
  tree.bottom = Math.max(tree.bottom, tree.top + 20);
  const plane = direction.plane(tree, { axis, rim });
  return { ...setting, tile: matching.rowPitch ?? tile, title, tree, plane, rowBeyond, ...names, ...matching };
}

/** The areas for each direction that is being blended into the picture, with the largest weight first. */
export function blendedAreas(indexed: IndexedTree, look: Look): { areas: Areas; weight: number }[] {
  return DIRECTIONS.filter((name) => look.directions[name])
    .map((name) => ({ areas: areasOf(indexed, look, TIME_DIRECTIONS[name]), weight: look.directions[name]! }))
    .sort((a, b) => b.weight - a.weight);
}

export function mainAreas(indexed: IndexedTree, look: PartialLook): Areas {
  return blendedAreas(indexed, lookOf(indexed, look))[0].areas;
}
