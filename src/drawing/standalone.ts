// A picture that stands alone in a file picks its own size, or its height for a given width.
import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import { timelineOf } from '../core/indexed/shown.ts';
import { leavesIn, wholeTree } from '../core/indexed/sight.ts';
import { unpackNames } from '../core/tree/names.ts';
import { clamp, leastEnough } from './arithmetic.ts';
import type { Needs } from './directions/timeDirection.ts';
import { byDepthOf, lookOf, type Look, type PartialLook } from './look.ts';
import { textWidth } from './marks.ts';
import { mainAreas } from './projection/areas.ts';
import { CLOSEST_NAMES, NAME_SIZE, NAMED_SPACING, widestNameWidth } from './projection/nameLines.ts';

export type StandaloneLook = Omit<Partial<Look>, 'width' | 'height' | 'namesRoom'>;

const LONGEST_NAME = 720;
/** Up to these sizes, every leaf has room for its number, and every level for its block. */
const [NUMBERED_LEAVES, NUMBERED_LEVELS] = [100, 70];
/** Reading every name of a larger tree would hold up the page, and no picture shows them all. */
const MEASURED_NAMES = 20_000;

function namesRoomOf({ names, measures }: IndexedTree): number | undefined {
  if (!names) return undefined;
  const widest =
    measures.leaves > MEASURED_NAMES
      ? widestNameWidth(names)
      : Math.max(...unpackNames(names).map((name) => textWidth(name.slice(0, 200), NAME_SIZE)));
  return Math.ceil(clamp(widest, 24, LONGEST_NAME));
}

/** How many leaves and levels take up room in a picture. */
export function extentOf(indexed: IndexedTree, wanted: StandaloneLook): { leaves: number; levels: number } {
  const look = lookOf(indexed, { ...wanted, width: 0, height: 0 });
  const { clade = wholeTree(indexed), viewport, future, outline } = look;
  const timeline = timelineOf(indexed, look.byNode);
  const step = future || outline ? timeline.steps : Math.min(look.offer?.step ?? look.step, timeline.steps);
  return {
    leaves: Math.min(leavesIn(clade), timeline.leavesAt(step)) * viewport.position.size,
    levels: timeline.levelAt(step),
  };
}

/** The lengths at which the line of leaves has room for its names and numbers, and the time axis for its levels. */
function needsOf(indexed: IndexedTree, look: Look, longest: number): Needs {
  const { leaves, levels } = extentOf(indexed, look);
  const { leafLine, plane, exportSizing } = mainAreas(indexed, look).direction;
  const { perLeaf, leastTime, outlineLength } = exportSizing;
  const usual = look.outline ? outlineLength : Math.min(leaves * perLeaf, clamp(leaves * 2, 1000, 3000));
  const numbered = look.withMatching && leaves <= NUMBERED_LEAVES ? leaves * 20 : 0;
  // Where names must be thinned in any case, a long strip gains nothing.
  const longestLine = plane({ left: 0, right: longest, top: 0, bottom: longest }, { rim: 0, axis: 0 }).across;
  const named = indexed.names && leaves * CLOSEST_NAMES < longestLine ? leaves * NAMED_SPACING : 0;
  const across = Math.max(named, named && !leafLine.horizontal ? Math.min(usual, 600) : Math.max(usual, numbered));
  const rows = levels <= NUMBERED_LEVELS ? Math.min(levels * 19, longest / 2) : 0;
  const along = Math.max(clamp(levels * 44, leastTime, 560), rows, Math.min(across / 5, 1000));
  const listed = indexed.names && across >= leaves * NAMED_SPACING ? NAMED_SPACING : leaves <= NUMBERED_LEAVES ? 15 : 0;
  const labelled = { across: leaves * listed, along: levels <= NUMBERED_LEVELS && !byDepthOf(look) ? levels * 16 : 0 };
  return { leaves, levels, across, along, labelled };
}

/** The size at which names and numbers are shown whole, as far as `longest`, the most for a side, allows. */
export function exportLook(indexed: IndexedTree, wanted: StandaloneLook, longest: number = Infinity): PartialLook {
  const look = lookOf(indexed, { ...wanted, width: 0, height: 0, namesRoom: namesRoomOf(indexed) });
  const needs = needsOf(indexed, look, longest);
  // The other pieces take shares of the picture, so it grows until the tree has its room.
  const size = { width: look.withMatching ? 700 : 560, height: 300 };
  for (let pass = 0; pass < 12; pass++) {
    const { direction, plane } = mainAreas(indexed, { ...look, ...size });
    const more = direction.exportSizing.growth(size, plane, needs);
    size.width = Math.min(longest, size.width + Math.max(0, Math.ceil(more[0])));
    size.height = Math.min(longest, size.height + Math.max(0, Math.ceil(more[1])));
  }
  return { ...wanted, ...size, namesRoom: look.namesRoom };
}

/** The look at a given width: as tall as the tree needs, up to `tallest`. */
export function lookAtWidth(indexed: IndexedTree, wanted: StandaloneLook, width: number, tallest: number): PartialLook {
  const { direction, nameLines } = mainAreas(indexed, { ...wanted, width, height: tallest });
  const { exportSizing, upright } = direction;
  const room = nameLines ? undefined : namesRoomOf(indexed);
  const namesRoom = room && Math.min(room, exportSizing.namesRoom({ width, height: tallest }));
  const look = lookOf(indexed, { ...wanted, width, height: 0, namesRoom });
  const lengthAt = (height: number): number => mainAreas(indexed, { ...look, height }).plane[upright];
  const reachable = Math.min(exportSizing.uprightLength(needsOf(indexed, look, tallest), width), lengthAt(tallest));
  const low = look.plot && look.withPlot ? Math.max(Math.ceil(0.42 * width) + 70, 200) : 90;
  const height = leastEnough(low, tallest, (tried) => lengthAt(tried) >= reachable);
  return { ...wanted, width, height, namesRoom };
}
