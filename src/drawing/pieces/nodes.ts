import { between } from '../arithmetic.ts';
import { disc, segment, stroked, textAt, textWidth, type BoxMark, type Mark, type Point } from '../marks.ts';
import { mix } from '../palette.ts';
import { isInSight } from '../projection/projection.ts';
import { clearanceOf, patchOf, placeBeside, type Patch } from './clearance.ts';
import type { SceneContext } from './context.ts';
import { hasBadges, radiiOf, showsEveryLevel, SMALLEST_BADGE } from './nodeSizes.ts';

const BESIDE_SIZE = 11.5;

/** How much wider than tall a badge must be for its level. */
function aspectOf(level: number): number {
  const digits = String(level).length;
  return Math.max(1, (digits * (digits > 3 ? 0.8 : 0.68) + 0.55) / 2);
}

/** A level beside its dot, with a short line to it wherever it could be taken for another's. */
function besideMarks(context: SceneContext, level: number, dot: BoxMark, taken: Patch[], nodes: Point[]): Mark[] {
  const { palette, look } = context;
  const text = String(level);
  const place = placeBeside(
    context,
    dot,
    { width: textWidth(text, BESIDE_SIZE), height: 0.8 * BESIDE_SIZE },
    taken,
    nodes,
  );
  if (!place) return [];
  taken.push(place);
  const { x, y, width, height } = place;
  const [fill, opacity] = [dot.fill, 1 - look.shape];
  const marks: Mark[] = [textAt(place, text, BESIDE_SIZE, { bold: true, fill, opacity })];
  if (place.crossed || place.far)
    marks.unshift({ kind: 'box', x, y, width, height: height + 1, radius: 2, fill: palette.paper, opacity });
  if (place.far) marks.unshift(stroked([segment(dot.x, dot.y, x, y)], fill!, 0.8, { opacity }));
  return marks;
}

/** The internal nodes. Each is a badge with its level where one touches nothing else, and otherwise a dot. */
export function nodeMarks(context: SceneContext, others: Mark[]): Mark[] {
  const { palette, look, projection, layout, room } = context;
  const { spacing } = projection;
  const radii = radiiOf(context);
  const [badged, every] = [hasBadges(context), showsEveryLevel(context) && look.shape < 1];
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
    context.targets.push({
      part: { kind: 'node', index: node.firstGap },
      x,
      y,
      width: 2 * radii.badge,
      height: 2 * radii.badge,
    });
    if (look.outline && spacing < 5 && !pointed) continue;

    const aspect = aspectOf(level);
    let clear = radii.badge * aspect + 1;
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
      const dot = Math.min(radii.dot + (lit ? 1.5 : 0), badged ? Math.max(clear - 0.7, 1.5) : Infinity);
      shapes.push(disc(x, y, dot * size, { fill, data }));
      if (every && size === 1) unlabelled.set(shapes.at(-1)!, level);
      continue;
    }
    const scale = size * between(1, radii.dot / radius, look.shape);
    // An outline in the paper's colour would cut the corners off branches that turn just beside the badge.
    const outlined = !look.lowDetail && spacing > 2 * radius + 12;
    shapes.push({
      ...disc(x, y, radius * scale, { fill, stroke: outlined ? palette.paper : undefined, strokeWidth: 1.5, data }),
      width: 2 * radius * scale * aspect,
    });
    const textSize = Math.max(10.5, radius * 1.05) * scale;
    labels.push(textAt(at, String(level), textSize, { bold: true, fill: palette.paper, opacity: 1 - look.shape }));
  }
  const taken = unlabelled.size > 0 ? [...others, ...shapes].flatMap((mark) => patchOf(mark) ?? []) : [];
  const beside = [...unlabelled].flatMap(([dot, level]) => besideMarks(context, level, dot, taken, shapes));
  return [...beside, ...shapes, ...labels];
}
