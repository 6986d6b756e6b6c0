import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import { unpackNames } from '../core/tree/names.ts';
import { clamp } from './arithmetic.ts';
import { lookOf, type Look, type PartialLook } from './look.ts';
import { textWidth, type Mark } from './marks.ts';
import { areasOf, type Areas } from './projection/areas.ts';
import { NAME_SIZE } from './projection/nameLines.ts';
import { sceneOf } from './scene.ts';

/** A picture that stands alone, for a file. */
export interface Picture {
  width: number;
  height: number;
  marks: Mark[];
}

/** How a picture shows its tree. It picks its own size. */
export type StandaloneLook = Omit<Partial<Look>, 'width' | 'height' | 'window' | 'namesHeight'>;

const NAMED_SPACING = NAME_SIZE + 2;
const LONGEST_NAME = 720;
/** Up to these sizes, every leaf has room for its number, and every level for its block. */
const [NUMBERED_LEAVES, NUMBERED_LEVELS] = [100, 70];
/** Reading every name of a larger tree would hold up the page, and no picture shows them all. */
const MEASURED_NAMES = 20_000;

function namesHeightOf({ names, measures }: IndexedTree): number | undefined {
  if (!names || measures.leaves > MEASURED_NAMES) return undefined;
  const widths = unpackNames(names).map((name) => textWidth(name.slice(0, 200), NAME_SIZE));
  return Math.ceil(clamp(Math.max(...widths), 24, LONGEST_NAME)) + 12;
}

function treeWidthOf(
  { names, measures: { leaves } }: IndexedTree,
  { matching, outline }: Look,
  maxWidth: number,
): number {
  const usual = Math.min(leaves * 44, outline ? 1300 : clamp(leaves * 2, 1000, 3000));
  const numbered = matching && leaves <= NUMBERED_LEAVES ? leaves * 20 : 0;
  // Where names must be thinned in any case, a wide strip gains nothing.
  const named = names && leaves * NAMED_SPACING < maxWidth ? leaves * NAMED_SPACING : 0;
  return Math.max(usual, numbered, named);
}

/** The size at which names and numbers are shown whole, as far as `maxWidth` allows. */
export function exportLook(indexed: IndexedTree, wanted: StandaloneLook, maxWidth: number = Infinity): PartialLook {
  const namesHeight = namesHeightOf(indexed);
  const look = lookOf(indexed, { ...wanted, width: 0, height: 0 });
  const areasAt = (width: number): Areas => areasOf(indexed, { ...look, width, height: 1000, namesHeight });
  const treeWidth = treeWidthOf(indexed, look, maxWidth);
  const fullColumn = areasAt(1e9).columnRight - areasAt(1e9).columnLeft;
  let width = look.matching ? 700 : 560;
  // The column takes a share of the width, so the picture grows until both it and the tree have their room.
  for (; width < maxWidth; width += 20 * Math.ceil(width / 2000)) {
    const { left, right, columnLeft, columnRight } = areasAt(width);
    if (right - left >= treeWidth && (columnRight - columnLeft >= fullColumn - 0.5 || width >= 1400)) break;
  }
  width = Math.min(width, maxWidth);

  const { levels } = indexed.measures;
  // A picture that must stay narrow does not grow into a tower.
  const rows = levels <= NUMBERED_LEVELS ? Math.min(levels * 19, maxWidth / 2) : 0;
  const treeHeight = Math.max(clamp(levels * 36, 220, 560), rows, Math.min(width / 5, 1000));
  const foot = namesHeight ?? (indexed.names ? 200 : 0);
  const height = Math.round(treeHeight + foot + (look.matching ? (indexed.permutation ? 170 : 120) : 56));
  return { ...wanted, width, height, namesHeight };
}

function isVisible(mark: Mark): boolean {
  if (mark.kind === 'wires' || mark.kind === 'clip') return true;
  if (mark.opacity !== undefined && mark.opacity < 0.005) return false;
  if (mark.kind === 'text') return mark.size > 0 && mark.text.trim() !== '';
  return mark.kind === 'path' ? mark.d !== '' : mark.width > 0 && mark.height > 0;
}

/** The scene without what cannot be seen, on a background if it is given one. */
export function standalonePicture(indexed: IndexedTree, options: PartialLook, background?: string): Picture {
  const { width, height, marks } = sceneOf(indexed, options);
  const paper: Mark[] = background
    ? [{ kind: 'box', x: width / 2, y: height / 2, width, height, radius: 0, fill: background }]
    : [];
  return { width, height, marks: [...paper, ...marks.filter(isVisible)] };
}

/** Whether some of the names are left out or cut short at this size. */
export function losesNames(indexed: IndexedTree, options: PartialLook): boolean {
  if (!indexed.names) return false;
  const { left, right, namesHeight } = areasOf(indexed, lookOf(indexed, options));
  return right - left <= indexed.measures.leaves * NAME_SIZE || namesHeight > LONGEST_NAME + 11;
}
