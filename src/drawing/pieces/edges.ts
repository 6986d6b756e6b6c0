import { isWhole } from '../../core/indexed/sight.ts';
import { clamp } from '../arithmetic.ts';
import { byDepthOf } from '../look.ts';
import { Strokes, type Mark, type PathMark } from '../marks.ts';
import { mix } from '../palette.ts';
import { linkLine, pointsAlong } from '../projection/links.ts';
import type { SceneContext } from './context.ts';
import { hasBadges, showsEveryLevel } from './nodeSizes.ts';

export function edgeWidth(spacing: number): number {
  return clamp(spacing * 0.12 + 0.5, 1, 2.1);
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
  // In one frame of a movement, a clade narrower than a line is just that line, drawn on to the leaves.
  for (const node of layout.nodes) {
    const [first, end] = [node.branches[0].to, node.branches.at(-1)!.to];
    const thin =
      look.draft &&
      plainly &&
      !('branches' in first || 'branches' in end) &&
      (end.position - first.position) * spacing < 1.5;
    if (thin) {
      plain[0].add(context.colour(node.level), [
        projection.point(node),
        projection.point({ position: node.position, time: first.time }),
      ]);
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
