import { between, clamp } from '../arithmetic.ts';
import type { LaidNode } from '../layout/layout.ts';
import { disc, type BoxMark, type Mark, type Point } from '../marks.ts';
import { mix } from '../palette.ts';
import { isInSight } from '../projection/projection.ts';
import type { SceneContext } from './context.ts';
import { leafRadius } from './leaves.ts';

const SMALLEST_BADGE = 7.5;

function overlap(a: BoxMark, b: BoxMark): boolean {
  const slack = (a.width - a.height + b.width - b.height) / 2;
  return Math.hypot(Math.max(0, Math.abs(a.x - b.x) - slack), a.y - b.y) < a.radius + b.radius;
}

/** The radius of a node's badge, and that of its dot. */
function radiiOf({ projection: { spacing, length, curved }, timeAxis, indexed, look }: SceneContext): [number, number] {
  const levelHeight = length / Math.max(1, timeAxis.length);
  const badge = Math.min(
    spacing * (indexed.names ? 0.3 : 0.47),
    clamp(levelHeight * 0.5, spacing > 40 ? 10.5 : 8.5, 13.5),
  );
  // On their dates, nodes can crowd the middle of a ring, however much room its rim has.
  return [curved ? badge * (1 - look.dates) : badge, clamp(spacing * 0.2, 1.2, 4.5)];
}

export function nodeRadius(context: SceneContext): number {
  const [badge, dot] = radiiOf(context);
  return badge < SMALLEST_BADGE ? dot : between(badge, dot, context.look.shape);
}

/** The internal nodes: a badge with the level where one fits, and a dot elsewhere. */
export function nodeMarks(context: SceneContext): Mark[] {
  const { palette, look, projection } = context;
  const { point, spacing } = projection;
  const [radius, dotRadius] = radiiOf(context);
  if (look.draft && spacing < 7) return [];
  const dots: Mark[] = [];
  const badges: BoxMark[] = [];
  const labels: Mark[] = [];

  const badgeFor = (node: LaidNode, { x, y }: Point, forced: boolean): BoxMark | undefined => {
    if (look.shape === 1 || (radius < SMALLEST_BADGE && !forced)) return undefined;
    const badge = disc(x, y, Math.max(radius, forced ? 8.5 : 0), {});
    // In a small ring the last levels lie so near the rim that a badge would cover the leaves' numbers.
    const cramped = projection.curved && (1 - node.time) * projection.length < leafRadius(context) + badge.radius / 2;
    if (cramped && !forced && context.room(node.presence) === 1) return undefined;
    const digits = String(node.level).length;
    badge.width = Math.max(badge.width, (digits * (digits > 3 ? 0.8 : 0.68) + 0.55) * badge.radius);
    return (forced || badge.width <= spacing * 1.5) && !badges.some((other) => overlap(badge, other))
      ? badge
      : undefined;
  };

  const isLit = (node: LaidNode): boolean => context.isLit(node.level, node.firstGap, node.lastGap);
  for (const node of context.layout.nodes) {
    const { level, presence } = node;
    const { x, y } = point(node);
    const room = context.room(presence);
    if (room === 0 || !isInSight(projection, node)) continue;
    const lit = isLit(node);
    const part = { kind: 'node', index: node.firstGap } as const;
    context.targets.push({ part, x, y, width: 2 * radius, height: 2 * radius });
    if (look.outline && spacing < 5 && !(lit && look.pointed)) continue;

    const fill = mix(mix(context.colour(level), palette.ink, look.shape), palette.future, (1 - presence) * look.future);
    const data = presence > 0 ? { level } : undefined;
    const badge = badgeFor(node, { x, y }, lit && look.pointed !== undefined);
    if (!badge) {
      dots.push(disc(x, y, (lit ? dotRadius + 1.5 : dotRadius) * room, { fill, data }));
      continue;
    }
    const scale = room * between(1, dotRadius / badge.radius, look.shape);
    const size = Math.max(10, badge.radius * 1.05) * scale;
    labels.push({
      kind: 'text',
      x,
      y,
      text: String(level),
      size,
      bold: true,
      fill: palette.paper,
      opacity: 1 - look.shape,
    });
    const [width, height] = [badge.width * scale, badge.height * scale];
    badges.push({ ...badge, width, height, radius: height / 2, fill, stroke: palette.paper, strokeWidth: 1.5, data });
  }
  return [...dots, ...badges, ...labels];
}
