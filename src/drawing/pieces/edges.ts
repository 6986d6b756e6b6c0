import { isWhole } from '../../core/indexed/sight.ts';
import { clamp } from '../arithmetic.ts';
import type { LaidNode, Spot } from '../layout/layout.ts';
import { byDepthOf } from '../look.ts';
import { Strokes, type Mark, type PathMark } from '../marks.ts';
import { mix } from '../palette.ts';
import { linkLine, pointsAlong } from '../projection/links.ts';
import type { SceneContext } from './context.ts';
import { hasBadges, showsEveryLevel } from './nodeSizes.ts';

export function edgeWidth(spacing: number): number {
  return clamp(spacing * 0.12 + 0.5, 1, 2.1);
}

/** In a draft, a clade narrower than this many pixels is one line, drawn on to the leaves. */
const THIN_CLADE = 3;

/** The topmost nodes whose clades are narrower than `width`, and the nodes inside those. */
function thinClades(nodes: LaidNode[], width: number): Record<'tops' | 'inside', Set<Spot>> {
  const [tops, inside] = [new Set<Spot>(), new Set<Spot>()];
  const outermost = (spot: Spot, side: number): number => {
    // Each node on the way down is at least half a leaf further in, so a few steps settle it.
    let end = spot as LaidNode;
    while (end.branches && Math.abs(end.position - spot.position) < width) end = end.branches.at(side)!.to as LaidNode;
    return end.position;
  };
  for (const node of nodes) {
    if (!inside.has(node) && outermost(node, -1) - outermost(node, 0) >= width) continue;
    if (!inside.has(node)) tops.add(node);
    for (const { to } of node.branches) inside.add(to);
  }
  return { tops, inside };
}

export function edgeMarks(context: SceneContext): Mark[] {
  const { palette, look, projection, layout, room } = context;
  const { spacing } = projection;
  const radius = spacing < 16 ? 0 : Math.min(spacing * 0.25, 9);
  // As the nodes shrink to specks, their edges take over the colour of the level.
  const inked = Math.max(look.shape, Number(showsEveryLevel(context)), clamp((spacing - 4) / 4, 0, 1));
  // Each has the inner branches, and the outer ones, whose corners are rounded.
  const [faint, plain, lit] = [0, 1, 2].map(() => [new Strokes(), new Strokes()]);
  const slanted = look.slanted + byDepthOf(look) > 0;
  const avoided = hasBadges(context);
  const plainly =
    !avoided && radius === 0 && !slanted && !look.future && isWhole(look.viewport) && look.dates === 0 && !look.outline;
  const thinned = look.draft && plainly ? thinClades(layout.nodes, THIN_CLADE / spacing) : undefined;
  for (const node of layout.nodes) {
    if (thinned?.inside.has(node)) continue;
    if (thinned?.tops.has(node)) {
      plain[0].add(context.colour(node.level), pointsAlong(projection, [node, { position: node.position, time: 1 }]));
      continue;
    }
    const ink = mix(context.colour(node.level), palette.ink, inked);
    const last = node.branches.findLastIndex(({ presence }) => room(presence) > 0);
    node.branches.forEach(({ to, gap, presence, knee }, i) => {
      // The first edge of a node still to come is part of the line of the leaf it will grow from.
      if (i > 0 && room(presence) === 0) return;
      const outer = i === 0 || i === last;
      const corner = { position: to.position, time: knee };
      // A right angle too crowded for a round corner needs no more than its own two lines.
      if (plainly && presence === 1 && context.lit?.level !== node.level)
        return plain[0].add(ink, pointsAlong(projection, outer || !look.draft ? [node, corner, to] : [corner, to]));
      // An edge of an outline stands for all the gaps from its own to the next that is drawn.
      const lastGap = look.outline && i > 0 ? (node.branches[i + 1]?.gap ?? node.lastGap + 1) - 1 : gap;
      const isLit = presence > 0 && context.isLit(node.level, gap, lastGap);
      // The outer edges draw the bar that the inner ones share.
      const bare = !outer && !slanted && !isLit && node.branches.length > 8;
      const line = linkLine(projection, bare ? [corner, to] : [node, corner, to]);
      if (avoided && room(node.presence) === 1) context.obstacles.push({ line, reach: 1, ends: [node, to] });
      const kind = Number(outer && radius > 0);
      if (isLit) lit[kind].add(look.outline ? palette.ink : context.colour(node.level), line);
      else if (presence === 1 || look.future === 0) plain[kind].add(ink, line);
      else faint[kind].add(mix(ink, palette.future, (1 - presence) * look.future), line);
    });
  }
  const strokeWidth = edgeWidth(spacing);
  // Round ends are slow to draw, and on so thin a line they cannot be seen.
  const square = spacing < 16;
  const marksOf = ([inner, outer]: Strokes[], style: Partial<PathMark>): Mark[] => [
    ...inner.marks(style),
    ...outer.marks({ ...style, corner: radius }),
  ];
  return [
    ...marksOf(faint, { strokeWidth, square }),
    ...marksOf(plain, { strokeWidth, square }),
    ...marksOf(lit, { strokeWidth: strokeWidth + 1.4 }),
  ];
}
