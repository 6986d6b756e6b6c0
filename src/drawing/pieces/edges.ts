import { link, type CurveFactory } from 'd3-shape';
import { between, clamp } from '../arithmetic.ts';
import type { Layout, Point } from '../layout/everyNode.ts';
import { rounded, segment, Strokes, type Mark } from '../marks.ts';
import { mix } from '../palette.ts';
import type { SceneContext } from '../sceneContext.ts';

/** Runs along the parent's level, turns a round corner and drops to the child. `straight` pulls the corner flat. */
function elbow(radius: number, straight: number): CurveFactory {
  return (path) => {
    let from: Point | undefined;
    const nothing = (): void => {};
    const point = (x: number, y: number): void => {
      if (!from) {
        from = { x, y };
        return;
      }
      const corner = { x: between(x, (x + from.x) / 2, straight), y: between(from.y, (y + from.y) / 2, straight) };
      const reach = Math.min(radius, Math.abs(x - from.x), y - from.y);
      const towards = (end: Point): [number, number] => {
        const share = Math.min(1, reach / (Math.hypot(end.x - corner.x, end.y - corner.y) || 1));
        return [between(corner.x, end.x, share), between(corner.y, end.y, share)];
      };
      path.moveTo(from.x, from.y);
      path.lineTo(...towards(from));
      if (reach > 0) path.quadraticCurveTo(corner.x, corner.y, ...towards({ x, y }));
      path.lineTo(x, y);
      from = undefined;
    };
    return { areaStart: nothing, areaEnd: nothing, lineStart: nothing, lineEnd: nothing, point };
  };
}

function edgeBetween(radius: number, straight: number): (source: Point, target: Point) => string {
  // A crowded tree has hundreds of plain right angles, which need none of the curve's arithmetic.
  if (radius === 0 && straight === 0) {
    return (source, { x, y }) => `${segment(source.x, source.y, x, source.y)}L${rounded(x)},${rounded(y)}`;
  }
  const draw = link<{ source: Point; target: Point }, Point>(elbow(radius, straight))
    .x(({ x }) => x)
    .y(({ y }) => y)
    .digits(2);
  return (source, target) => draw({ source, target })!;
}

export function edgeWidth(spacing: number): number {
  return clamp(spacing * 0.12 + 0.5, 0.7, 2.1);
}

export function edgeMarks(context: SceneContext, { nodes, leaves, spacing }: Layout): Mark[] {
  const { palette, look, areas } = context;
  const outer = edgeBetween(spacing < 6 ? 0 : Math.min(spacing * 0.25, 9), look.shape);
  const inner = edgeBetween(0, look.shape);
  // As the nodes shrink to specks, their edges take over the colour of the level.
  const inked = Math.max(look.shape, clamp((spacing - 4) / 4, 0, 1));
  const inkOf = (level: number): string => mix(context.colour(level), palette.ink, inked);
  const [faint, plain, lit] = [new Strokes(), new Strokes(), new Strokes()];
  if (nodes.length === 0 && look.shape < 1) {
    plain.add(palette.ink, segment(leaves[0].x, between(areas.top, leaves[0].y, look.shape), leaves[0].x, leaves[0].y));
  }
  const litFrom = new Map<Point, string>();
  for (const node of nodes) {
    const lastShown = node.children.findLastIndex(({ gap }) => context.room(leaves[gap + 1].presence) > 0);
    node.children.forEach(({ point, gap }, i) => {
      const { presence } = leaves[gap + 1];
      // The first edge of a node still to come is part of the line of the leaf it will grow from.
      if (i > 0 && context.room(presence) === 0) return;
      const d = (i === 0 || i === lastShown ? outer : inner)(node, point);
      const ownLight = presence > 0 && context.isLit(node.level, gap) ? context.colour(node.level) : undefined;
      const light = context.room(presence) === 0 ? litFrom.get(node) : ownLight;
      if (light) litFrom.set(point, light);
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
