import { isWhole } from '../../core/indexed/sight.ts';
import { clamp } from '../arithmetic.ts';
import type { LaidLeaf, LaidNode, Spot } from '../layout/layout.ts';
import { slantOf } from '../look.ts';
import { Strokes, type Mark, type PathMark } from '../marks.ts';
import { mix } from '../palette.ts';
import { lineThrough, pointsAlong, wedgeLine } from '../projection/projection.ts';
import { obstacleOf } from './clearance.ts';
import type { SceneContext } from './context.ts';
import { nodeSizesOf } from './nodes.ts';

export function branchWidth(spacing: number): number {
  return clamp(spacing * 0.12 + 0.5, 1, 2.1);
}

/** In low detail, a clade narrower than this many pixels is one line, drawn on to the leaves. */
const THIN_CLADE = 4;

/** The leftmost leaf of a node's clade, if that clade is narrower than `width`. */
function startOfThin(node: LaidNode, width: number): LaidLeaf | undefined {
  let left: Spot = node;
  let right: Spot = node;
  // Each node on the way down is at least half a leaf further out, so a few steps settle it.
  while (right.position - left.position < width) {
    if ('branches' in left) left = (left as LaidNode).branches[0].to;
    else if ('branches' in right) right = (right as LaidNode).branches.at(-1)!.to;
    else return left as LaidLeaf;
  }
  return undefined;
}

/** The right-angled branches of a crowded tree that is all in sight, in as few lines as they can be. */
function mergedBranchMarks(context: SceneContext, inkOf: (level: number) => string, strokeWidth: number): Mark[] {
  const { layout, projection } = context;
  const [plain, lit] = [new Strokes(), new Strokes()];
  let thinFrom = Infinity;
  for (const node of layout.nodes) {
    const { level, time, branches } = node;
    // The nodes come from the right, each just before its own clade.
    if (node.firstGap >= thinFrom || node.presence === 0) continue;
    const isLit = context.isLit(level, node.firstGap, node.lastGap);
    const strokes = isLit ? lit : plain;
    const ink = isLit ? context.colour(level) : inkOf(level);
    const thin = startOfThin(node, THIN_CLADE / projection.spacing);
    if (thin) {
      thinFrom = thin.firstLeaf;
      strokes.add(ink, [projection.point(node), projection.point({ position: node.position, time: 1 })]);
      continue;
    }
    const first = branches[0].to;
    const last = branches[branches.length - 1].to;
    const outer = [first, { position: first.position, time }, { position: last.position, time }, last];
    strokes.add(ink, pointsAlong(projection, outer));
    for (let i = 1; i < branches.length - 1; i++) {
      const { to } = branches[i];
      strokes.add(ink, [projection.point({ position: to.position, time }), projection.point(to)]);
    }
  }
  return [
    ...plain.marks({ strokeWidth, square: true }),
    ...lit.marks({ strokeWidth: strokeWidth + 1.4, square: true }),
  ];
}

export function branchMarks(context: SceneContext): Mark[] {
  const { palette, look, projection, layout, room } = context;
  const { spacing } = projection;
  const { badged, every } = nodeSizesOf(context);
  // Round corners and ends are slow to draw, and on so thin a line they cannot be seen.
  const square = spacing < (look.lowDetail ? 20 : 16);
  const radius = square ? 0 : Math.min(spacing * 0.25, 9);
  // As the nodes shrink to specks, their branches take over the colour of the level.
  const inked = Math.max(look.shape, Number(every), clamp((spacing - 4) / 4, 0, 1));
  // Each has the inner branches, and the outer ones, whose corners are rounded.
  const [faint, plain, lit] = [0, 1, 2].map(() => [new Strokes(), new Strokes()]);
  const slanted = slantOf(look) > 0;
  const plainly =
    !badged && radius === 0 && !slanted && !look.future && isWhole(look.viewport) && look.dates === 0 && !look.outline;
  const strokeWidth = branchWidth(spacing);
  const inkOf = (level: number): string => mix(context.colour(level), palette.ink, inked);
  if (look.lowDetail && plainly && spacing < 7) return mergedBranchMarks(context, inkOf, strokeWidth);
  for (const node of layout.nodes) {
    const ink = inkOf(node.level);
    const last = node.branches.findLastIndex(({ presence }) => room(presence) > 0);
    node.branches.forEach(({ to, gap, presence, knee }, i) => {
      // The first branch of a node still to come is part of the line of the leaf it will grow from.
      if (i > 0 && room(presence) === 0) return;
      const outer = i === 0 || i === last;
      const corner = { position: to.position, time: knee };
      // A right angle too crowded for a round corner needs no more than its own two lines.
      if (plainly && presence === 1 && context.lit?.level !== node.level)
        return plain[0].add(ink, pointsAlong(projection, [node, corner, to]));
      // A branch of an outline stands for all the gaps from its own to the next that is drawn.
      const lastGap = look.outline && i > 0 ? (node.branches[i + 1]?.gap ?? node.lastGap + 1) - 1 : gap;
      const isLit = presence > 0 && context.isLit(node.level, gap, lastGap);
      // The outer branches draw the bar that the inner ones share.
      const bare = !outer && !slanted && !isLit && node.branches.length > 8;
      const line = lineThrough(projection, bare ? [corner, to] : [node, corner, to]);
      if (badged && room(node.presence) === 1) context.obstacles.push(obstacleOf(line, 1, node, to));
      const kind = Number(outer && radius > 0);
      if (isLit) lit[kind].add(look.outline ? palette.ink : context.colour(node.level), line);
      else if (presence === 1 || look.future === 0) plain[kind].add(ink, line);
      else faint[kind].add(mix(ink, palette.future, (1 - presence) * look.future), line);
    });
  }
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

/** The clades of a large tree that are too narrow to resolve, each in the colour of its root's level. */
export function wedgeMarks(context: SceneContext): Mark[] {
  const { layout, projection, palette, look } = context;
  const [shapes, spines] = [new Strokes(), new Strokes()];
  for (const wedge of layout.wedges) {
    const { level, firstGap, lastGap } = wedge.node;
    const own =
      context.presence(firstGap) > 0
        ? mix(mix(context.colour(level), palette.quiet, look.shape), palette.paper, 0.15)
        : palette.future;
    const colour = look.pointed && context.isLit(level, firstGap, lastGap) ? palette.ink : own;
    // A wedge narrower than a line would fade away.
    if ((wedge.to - wedge.from) * projection.spacing > 1.5) shapes.add(colour, wedgeLine(projection, wedge));
    else spines.add(colour, lineThrough(projection, [wedge, { position: wedge.position, time: wedge.endTime }]));
  }
  const filled = shapes.marks({}).map(({ stroke, ...mark }) => ({ ...mark, fill: stroke }));
  return [...filled, ...spines.marks({ strokeWidth: 1, square: true })];
}
