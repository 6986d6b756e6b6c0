// A picture that stands alone in a file picks its own size, or its height for a given width.
import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import { leavesIn, wholeTree } from '../core/indexed/sight.ts';
import { timelineOf } from '../core/indexed/timeline.ts';
import { unpackNames } from '../core/tree/names.ts';
import { clamp } from './arithmetic.ts';
import { byDepthOf, lookOf, type Look, type PartialLook } from './look.ts';
import { textWidth } from './marks.ts';
import { mainAreas } from './projection/areas.ts';
import { CLOSEST_NAMES, NAME_SIZE, NAMED_SPACING, widthOf } from './projection/nameLines.ts';

export type StandaloneLook = Omit<Partial<Look>, 'width' | 'height' | 'namesRoom'>;

const LONGEST_NAME = 720;
/** Up to these sizes, every leaf has room for its number, and every level for its block. */
const [NUMBERED_LEAVES, NUMBERED_LEVELS] = [100, 70];
/** Reading every name of a larger tree would hold up the page, and no picture shows them all. */
const MEASURED_NAMES = 20_000;

/** The share of a given width that names may take on one side of the tree. */
const NAMES_SHARE = { row: Infinity, column: 0.55, ring: 0.3 };

function namesRoomOf({ names, measures }: IndexedTree): number | undefined {
  if (!names) return undefined;
  const widest =
    measures.leaves > MEASURED_NAMES
      ? widthOf(names)
      : Math.max(...unpackNames(names).map((name) => textWidth(name.slice(0, 200), NAME_SIZE)));
  return Math.ceil(clamp(widest, 24, LONGEST_NAME));
}

/** How many leaves and levels take up room in a picture. */
export function extentOf(indexed: IndexedTree, wanted: StandaloneLook): { leaves: number; levels: number } {
  const {
    clade = wholeTree(indexed),
    viewport,
    future,
    outline,
    ...look
  } = lookOf(indexed, { ...wanted, width: 0, height: 0 });
  const timeline = timelineOf(indexed, look.byNode);
  const step = future || outline ? timeline.steps : Math.min(look.offer?.step ?? look.step, timeline.steps);
  return {
    leaves: Math.min(leavesIn(clade), timeline.leavesAt(step)) * viewport.position.size,
    levels: timeline.levelAt(step),
  };
}

/** The lengths at which the line of leaves has room for its names and numbers, and the time axis for its levels. */
function wantedPlane(indexed: IndexedTree, look: Look, longest: number): { across: number; along: number } {
  const { leaves, levels } = extentOf(indexed, look);
  const { arrangement } = mainAreas(indexed, look).direction;
  const [row, ring] = [arrangement === 'row', arrangement === 'ring'];
  const usual = look.outline ? (ring ? 3400 : 1600) : Math.min(leaves * (row ? 56 : 36), clamp(leaves * 2, 1000, 3000));
  const numbered = look.withMatching && leaves <= NUMBERED_LEAVES ? leaves * 20 : 0;
  // Where names must be thinned in any case, a long strip gains nothing.
  const named = indexed.names && leaves * CLOSEST_NAMES < longest * (ring ? 3 : 1) ? leaves * NAMED_SPACING : 0;
  const across =
    indexed.names && named && !row ? Math.max(named, Math.min(usual, 600)) : Math.max(usual, numbered, named);
  const rows = levels <= NUMBERED_LEVELS ? Math.min(levels * 19, longest / 2) : 0;
  return { across, along: Math.max(clamp(levels * 44, row ? 220 : 320, 560), rows, Math.min(across / 5, 1000)) };
}

/** The size at which names and numbers are shown whole, as far as `longest`, the most for a side, allows. */
export function exportLook(indexed: IndexedTree, wanted: StandaloneLook, longest: number = Infinity): PartialLook {
  const look = lookOf(indexed, { ...wanted, width: 0, height: 0, namesRoom: namesRoomOf(indexed) });
  const { direction } = mainAreas(indexed, look);
  const { across, along } = wantedPlane(indexed, look, longest);
  // The other pieces take shares of the picture, so it grows until the tree has its room.
  const size = { width: look.withMatching ? 700 : 560, height: 300 };
  for (let pass = 0; pass < 12; pass++) {
    const { plane } = mainAreas(indexed, { ...look, ...size });
    const more = direction.growth(
      size,
      across - plane.across,
      (direction.arrangement === 'ring' ? 220 : along) - plane.along,
    );
    size.width = Math.min(longest, size.width + Math.max(0, Math.ceil(more[0])));
    size.height = Math.min(longest, size.height + Math.max(0, Math.ceil(more[1])));
  }
  return { ...wanted, ...size, namesRoom: look.namesRoom };
}

/** The look at a given width: as tall as the tree needs, up to `tallest`. */
export function lookAtWidth(indexed: IndexedTree, wanted: StandaloneLook, width: number, tallest: number): PartialLook {
  const { direction, nameLines } = mainAreas(indexed, { ...wanted, width, height: tallest });
  const { arrangement } = direction;
  const room = nameLines ? undefined : namesRoomOf(indexed);
  const namesRoom =
    room && Math.min(room, NAMES_SHARE[arrangement] * width, arrangement === 'column' ? Infinity : 0.4 * tallest);
  const look = lookOf(indexed, { ...wanted, width, height: 0, namesRoom });
  const { leaves, levels } = extentOf(indexed, look);
  const { across, along } = wantedPlane(indexed, look, tallest);
  const rows = levels <= NUMBERED_LEVELS && !byDepthOf(look) ? levels * 16 : 0;
  const listed = indexed.names && across >= leaves * NAMED_SPACING ? NAMED_SPACING : leaves <= NUMBERED_LEAVES ? 15 : 0;
  const goal = {
    row: Math.max(Math.min(along, 0.55 * width, (levels + 1) * clamp(width / 14, 24, 60)), rows),
    column: Math.min(across, Math.max(leaves * listed, Math.min(leaves * 26, 0.9 * width))),
    ring: Math.max(across, 1400),
  }[arrangement];
  const lengthAt = (height: number): number => {
    const { plane } = mainAreas(indexed, { ...look, height });
    return arrangement === 'row' ? plane.along : plane.across;
  };
  const reachable = Math.min(goal, lengthAt(tallest));
  let [low, height] = [
    Math.min(look.plot && look.withPlot ? Math.max(Math.ceil(0.42 * width) + 70, 200) : 90, tallest),
    tallest,
  ];
  while (height - low > 1) {
    const middle = Math.floor((low + height) / 2);
    if (lengthAt(middle) >= reachable) height = middle;
    else low = middle;
  }
  return { ...wanted, width, height, namesRoom };
}
