import { between, clamp } from '../arithmetic.ts';
import { boxAt, disc, segment, stroked, textAt, textWidth, type BoxMark, type Mark } from '../marks.ts';
import { MOST_LEAVES_WITH_LEVELS } from '../moment.ts';
import { mix } from '../palette.ts';
import { isInSight } from '../projection/projection.ts';
import { clearanceOf, inkOf, placeBeside, type Taken } from './clearance.ts';
import type { SceneContext } from './context.ts';

const SMALLEST_BADGE = 7.2;
const BESIDE_SIZE = 11.5;

interface NodeSizes {
  /** The radii of a badge and of a dot, where nothing is in their way. */
  badge: number;
  dot: number;
  badged: boolean;
  /** Whether every node shows its level, on a badge or beside a dot. */
  every: boolean;
}

export function nodeSizesOf({ projection, timeAxis, indexed, look, layout }: SceneContext): NodeSizes {
  const { spacing, length } = projection;
  const every = !look.outline && layout.leaves.length <= MOST_LEAVES_WITH_LEVELS;
  const rowHeight = length / Math.max(1, between(timeAxis.length, layout.height, look.depth));
  const tallest = clamp(rowHeight * 0.5, spacing > 40 ? 10.5 : 8.5, 13.5);
  const badge = clamp(spacing * (indexed.names ? 0.3 : 0.47), every ? 8.5 : 0, tallest);
  const dot = clamp(spacing * 0.2, every ? 3.5 : 1.2, 4.5);
  return { badge, dot, badged: look.shape < 1 && badge >= SMALLEST_BADGE, every };
}

/** How much wider than tall a badge must be for its level. */
function aspectOf(level: number): number {
  const digits = String(level).length;
  return Math.max(1, (digits * (digits > 3 ? 0.8 : 0.68) + 0.55) / 2);
}

/** A level beside its dot, with a short line to it wherever it could be taken for another's. */
function besideMarks(context: SceneContext, level: string, dot: BoxMark, taken: Taken): Mark[] {
  const place = placeBeside(context, dot, { width: textWidth(level, BESIDE_SIZE), height: 0.8 * BESIDE_SIZE }, taken);
  if (!place) return [];
  taken.ink.push(place);
  const [fill, opacity] = [dot.fill!, 1 - context.look.shape];
  const marks: Mark[] = [textAt(place, level, BESIDE_SIZE, { bold: true, fill, opacity })];
  if (place.crossed || place.far)
    marks.unshift(boxAt({ ...place, height: place.height + 1 }, 2, { fill: context.palette.paper, opacity }));
  if (place.far) marks.unshift(stroked([segment(dot.x, dot.y, place.x, place.y)], fill, 0.8, { opacity }));
  return marks;
}

/** The internal nodes. Each is a badge with its level where one touches nothing else, and otherwise a dot. */
export function nodeMarks(context: SceneContext, others: Mark[]): Mark[] {
  const { palette, look, projection, layout, room } = context;
  const { spacing } = projection;
  const sizes = nodeSizesOf(context);
  const { badge, badged } = sizes;
  const every = sizes.every && look.shape < 1;
  if (look.lowDetail && spacing < 7 && !every) return [];
  const placed = layout.nodes
    .filter((node) => room(node.presence) > 0 && isInSight(projection, node))
    .map((node) => ({ node, ...projection.point(node) }));
  const grown = badged ? placed.filter(({ node }) => room(node.presence) === 1) : [];
  const shapes: BoxMark[] = [];
  const labels: Mark[] = [];
  const unlabelled = new Map<BoxMark, number>();
  for (const at of placed) {
    const { node, x, y } = at;
    const { level, presence } = node;
    const size = room(presence);
    const lit = context.isLit(level, node.firstGap, node.lastGap);
    const pointed = lit && look.pointed !== undefined && look.shape < 1;
    context.targets.push({ part: { kind: 'node', index: node.firstGap }, x, y, width: 2 * badge, height: 2 * badge });
    if (look.outline && spacing < 5 && !pointed) continue;

    const aspect = aspectOf(level);
    let clear = badge * aspect + 1;
    if (badged && size === 1) {
      clear = clearanceOf(at, context.obstacles, clear, node);
      for (const other of grown)
        if (other !== at && Math.abs(other.y - y) < 2 * clear)
          clear = Math.min(clear, Math.sqrt((other.x - x) ** 2 + (other.y - y) ** 2) / 2 + 0.5);
    }
    const fitting = badged ? (clear - 1) / aspect : 0;
    const radius = fitting >= SMALLEST_BADGE ? fitting : pointed && !every ? 8.5 : 0;
    const fill = mix(mix(context.colour(level), palette.ink, look.shape), palette.future, (1 - presence) * look.future);
    const data = presence > 0 ? { level } : undefined;
    if (radius === 0) {
      const dot = Math.min(sizes.dot + (lit ? 1.5 : 0), badged ? Math.max(clear - 0.7, 1.5) : Infinity);
      shapes.push(disc(x, y, dot * size, { fill, data }));
      if (every && size === 1) unlabelled.set(shapes.at(-1)!, level);
      continue;
    }
    const scale = size * between(1, sizes.dot / radius, look.shape);
    // An outline in the paper's colour would cut the corners off branches that turn just beside the badge.
    const outlined = !look.lowDetail && spacing > 2 * radius + 12;
    const rect = { x, y, width: 2 * radius * scale * aspect, height: 2 * radius * scale };
    const stroke = outlined ? palette.paper : undefined;
    shapes.push(boxAt(rect, radius * scale, { fill, stroke, strokeWidth: 1.5, data }));
    const textSize = Math.max(10.5, radius * 1.05) * scale;
    labels.push(textAt(at, String(level), textSize, { bold: true, fill: palette.paper, opacity: 1 - look.shape }));
  }
  const ink = unlabelled.size > 0 ? [...others, ...shapes].flatMap((mark) => inkOf(mark) ?? []) : [];
  const taken = { ink, dots: shapes };
  const beside = [...unlabelled].flatMap(([dot, level]) => besideMarks(context, String(level), dot, taken));
  return [...beside, ...shapes, ...labels];
}
