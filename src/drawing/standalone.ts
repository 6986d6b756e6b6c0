// A picture that stands alone in a file picks its own size.
import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import { leavesIn, wholeTree } from '../core/indexed/sight.ts';
import { unpackNames } from '../core/tree/names.ts';
import { clamp } from './arithmetic.ts';
import { lookOf, type Look, type PartialLook } from './look.ts';
import { textWidth } from './marks.ts';
import { mainAreas } from './projection/areas.ts';
import { NAME_SIZE, NAMED_SPACING, SMALLEST_NAME } from './projection/nameLines.ts';

export type StandaloneLook = Omit<Partial<Look>, 'width' | 'height' | 'namesRoom'>;

const LONGEST_NAME = 720;
/** Up to these sizes, every leaf has room for its number, and every level for its block. */
const [NUMBERED_LEAVES, NUMBERED_LEVELS] = [100, 70];
/** Reading every name of a larger tree would hold up the page, and no picture shows them all. */
const MEASURED_NAMES = 20_000;

function namesRoomOf({ names, measures }: IndexedTree): number | undefined {
  if (!names || measures.leaves > MEASURED_NAMES) return undefined;
  const widths = unpackNames(names).map((name) => textWidth(name.slice(0, 200), NAME_SIZE));
  return Math.ceil(clamp(Math.max(...widths), 24, LONGEST_NAME));
}

function leavesInSight(indexed: IndexedTree, { clade = wholeTree(indexed), viewport }: Look): number {
  return leavesIn(clade) * viewport.position.size;
}

/** The size at which names and numbers are shown whole, as far as `longest`, the most for a side, allows. */
export function exportLook(indexed: IndexedTree, wanted: StandaloneLook, longest: number = Infinity): PartialLook {
  const look = lookOf(indexed, { ...wanted, width: 0, height: 0, namesRoom: namesRoomOf(indexed) });
  const { levels } = indexed.measures;
  const leaves = leavesInSight(indexed, look);
  const { direction } = mainAreas(indexed, look);
  const [down, round] = [direction.runs === 'across', direction.runs === 'round'];
  const usual = look.outline
    ? round
      ? 3400
      : 1600
    : Math.min(leaves * (down ? 56 : 36), clamp(leaves * 2, 1000, 3000));
  const numbered = look.withMatching && leaves <= NUMBERED_LEAVES ? leaves * 20 : 0;
  // Where names must be thinned in any case, a long strip gains nothing.
  const named = indexed.names && leaves * NAMED_SPACING < longest * (round ? 2 : 1) ? leaves * NAMED_SPACING : 0;
  const across =
    indexed.names && named && !down ? Math.max(named, Math.min(usual, 600)) : Math.max(usual, numbered, named);
  const rows = levels <= NUMBERED_LEVELS ? Math.min(levels * 19, longest / 2) : 0;
  const along = Math.max(clamp(levels * 44, down ? 220 : 320, 560), rows, Math.min(across / 5, 1000));

  // The other pieces take shares of the picture, so it grows until the tree has its room.
  const size = { width: look.withMatching ? 700 : 560, height: 300 };
  for (let pass = 0; pass < 12; pass++) {
    const { plane } = mainAreas(indexed, { ...look, ...size });
    const more = direction.growth(size, across - plane.across, (round ? 220 : along) - plane.along);
    size.width = Math.min(longest, size.width + Math.max(0, Math.ceil(more[0])));
    size.height = Math.min(longest, size.height + Math.max(0, Math.ceil(more[1])));
  }
  return { ...wanted, ...size, namesRoom: look.namesRoom };
}

/** Whether some of the names in sight are left out or cut short at this size. */
export function losesNames(indexed: IndexedTree, wanted: PartialLook): boolean {
  if (!indexed.names) return false;
  const look = lookOf(indexed, wanted);
  const spacing = mainAreas(indexed, look).plane.across / leavesInSight(indexed, look);
  return spacing < SMALLEST_NAME - 0.5 || (look.namesRoom ?? Infinity) >= LONGEST_NAME;
}
