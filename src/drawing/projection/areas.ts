import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { MATCHING } from '../../core/indexed/matching.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { nameOf, type Names } from '../../core/tree/names.ts';
import { between, clamp } from '../arithmetic.ts';
import type { Look } from '../look.ts';
import { textWidth } from '../marks.ts';
import { NAME_LINE, NAME_SIZE, namesAcross } from './nameLines.ts';

/** Where the pieces of the picture go, in pixels. */
export interface Areas {
  compact: boolean;
  /** The sides of the tree's area. */
  left: number;
  right: number;
  /** The heights of the first and last level, and of the leaves. */
  top: number;
  bottom: number;
  baseline: number;
  /** The room for names under the leaves. */
  namesHeight: number;
  /** The lines of each name, where they are written across the page rather than upright. */
  nameLines?: string[][];
  /** The middle and height of the matching object's row. */
  rowY: number;
  rowHeight: number;
  /** The sides of the matching object's column. */
  columnLeft: number;
  columnRight: number;
  /** The side of the permutation's square plot, which stands at the foot of the column. */
  plotSize: number;
}

const WIDEST_NAME = 130;

export function chipWidth(label: number, height: number): number {
  return Math.max(height, String(label).length * chipTextSize(height) * 0.53 + height * 0.3);
}

export function chipTextSize(height: number): number {
  return Math.max(11.5, height * 0.6);
}

function namesHeightOf(names: Names, height: number, across?: string[][]): number {
  if (across) return 4 + NAME_LINE * Math.max(...across.map((lines) => lines.length));
  let widest = 0;
  // A sample is enough: a longer name is cut short, and shown whole when pointed at.
  for (let i = 0; i < names.ends.length; i += Math.ceil(names.ends.length / 100)) {
    widest = Math.max(widest, textWidth(nameOf(names, i).slice(0, 80), NAME_SIZE));
  }
  return Math.min(Math.max(widest, 24) + 12, height * 0.27);
}

function columnWidthOf(indexed: IndexedTree, width: number, compact: boolean): number {
  const { braces } = MATCHING[indexed.model];
  const chips = (indexed.largestBlock + (braces ? 0 : 1)) * (chipWidth(indexed.measures.leaves, compact ? 18 : 28) + 3);
  return clamp(chips + (braces ? 22 : 0), compact ? 66 : 124, Math.min(width * (compact ? 0.26 : 0.18), 480));
}

export function areasOf(indexed: IndexedTree, look: Look): Areas {
  const { width, height, axis, matching } = look;
  const {
    names,
    measures: { levels, leaves },
  } = indexed;
  const compact = width < 560;
  const margin = compact ? 6 : 16;
  const timed = 1 - look.shape;
  const columnWidth = matching ? columnWidthOf(indexed, width, compact) : 0;
  const columnRight = width - margin;
  const columnLeft = columnRight - columnWidth;
  const plotSize = matching && indexed.permutation ? Math.min(columnWidth, clamp(height * 0.21, 54, 140)) : 0;

  const rowHeight = compact ? 22 : 32;
  const rowY = height - 26 - rowHeight / 2;
  const axisWidth = axis ? textWidth(grouped(levels), compact ? 11 : 13) + (compact ? 8 : 18) : 0;
  const spacing = Math.min((columnLeft - axisWidth - 2 * margin) / leaves, WIDEST_NAME);
  const nameLines = names && look.namesHeight === undefined ? namesAcross(names, spacing - 4) : undefined;
  const namesHeight = names ? (look.namesHeight ?? namesHeightOf(names, height, nameLines)) : 0;
  const foot = matching ? between(height - 14, rowY - rowHeight / 2 - (compact ? 12 : 16), timed) : height - 10;
  const baseline = foot - namesHeight;
  const top = axis || matching ? (compact ? 36 : 44) : 14;
  let bottom = baseline - Math.max((baseline - top) / Math.max(levels, 1), Math.min(24, height / 8));
  if (plotSize) bottom = Math.min(bottom, height - 26 - plotSize - (compact ? 20 : 26));
  return {
    compact,
    left: margin + axisWidth * timed,
    right: between(columnRight, columnLeft - (matching ? margin : 0), timed),
    top,
    bottom: Math.max(bottom, top),
    baseline,
    namesHeight,
    nameLines,
    rowY,
    rowHeight,
    columnLeft,
    columnRight,
    plotSize,
  };
}
