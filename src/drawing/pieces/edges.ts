import { between, clamp } from '../arithmetic.ts';
import type { Spot } from '../layout/layout.ts';
import { segment, Strokes, type Mark } from '../marks.ts';
import { mix } from '../palette.ts';
import { edgeBetween } from '../projection/links.ts';
import type { SceneContext } from './context.ts';

export function edgeWidth(spacing: number): number {
  return clamp(spacing * 0.12 + 0.5, 0.7, 2.1);
}

export function edgeMarks(context: SceneContext): Mark[] {
  const { nodes, leaves } = context.layout;
  const { point, spacing } = context.projection;
  const { palette, look, areas } = context;
  const outer = edgeBetween(spacing < 6 ? 0 : Math.min(spacing * 0.25, 9), look.shape);
  const inner = edgeBetween(0, look.shape);
  // As the nodes shrink to specks, their edges take over the colour of the level.
  const inked = Math.max(look.shape, clamp((spacing - 4) / 4, 0, 1));
  const inkOf = (level: number): string => mix(context.colour(level), palette.ink, inked);
  const [faint, plain, lit] = [new Strokes(), new Strokes(), new Strokes()];
  if (nodes.length === 0 && look.shape < 1) {
    const { x, y } = point(leaves[0]);
    plain.add(palette.ink, segment(x, between(areas.top, y, look.shape), x, y));
  }
  const litFrom = new Map<Spot, string>();
  for (const node of nodes) {
    const lastShown = node.branches.findLastIndex(({ gap }) => context.room(leaves[gap + 1].presence) > 0);
    node.branches.forEach(({ to, gap }, i) => {
      const { presence } = leaves[gap + 1];
      // The first edge of a node still to come is part of the line of the leaf it will grow from.
      if (i > 0 && context.room(presence) === 0) return;
      const d = (i === 0 || i === lastShown ? outer : inner)(point(node), point(to));
      const ownLight = presence > 0 && context.isLit(node.level, gap) ? context.colour(node.level) : undefined;
      const light = context.room(presence) === 0 ? litFrom.get(node) : ownLight;
      if (light) litFrom.set(to, light);
      if (light) lit.add(light, d);
      else if (presence === 1 || context.future === 0) plain.add(inkOf(node.level), d);
      else faint.add(mix(inkOf(node.level), palette.future, (1 - presence) * context.future), d);
    });
  }
  const strokeWidth = edgeWidth(spacing);
  // Round ends are slow to draw, and on so thin a line they cannot be seen.
  const square = spacing < 6;
  return [
    ...faint.marks({ strokeWidth, square }),
    ...plain.marks({ strokeWidth, square }),
    ...lit.marks({ strokeWidth: strokeWidth + 1.4 }),
  ];
}
