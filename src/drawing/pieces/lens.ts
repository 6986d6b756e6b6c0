// What a lens counts is marked in ink, as colour means level. Each thing gets one mark, which has `data-counted`.
// A second lens has dashed marks, which stand a little outside those of the first.
import { range } from 'd3-array';
import type { Lens } from '../../statistics/shared/lens.ts';
import type { Vertex } from '../../statistics/shared/treeView.ts';
import { between, clamp } from '../arithmetic.ts';
import type { LaidBranch, LaidLeaf, LaidNode, Spot } from '../layout/layout.ts';
import { byDepthOf } from '../look.ts';
import { boxAt, disc, pointBetween, type Mark, type Paint, type Point } from '../marks.ts';
import { isInSight } from '../projection/projection.ts';
import type { SceneContext } from './context.ts';
import { leafRadius } from './leaves.ts';
import { nodeSizesOf } from './nodes.ts';

interface LensContext extends SceneContext {
  isSecond: boolean;
  paint: Paint;
  /** How far a ring stands off from what it marks. */
  clearance: number;
}

interface Edge extends LaidBranch {
  from: LaidNode;
}

/** Finds the edge above a vertex. While the future is drawn, a leaf on screen may be a node that is still to come. */
function edgeFinder(nodes: LaidNode[]): (vertex: Vertex) => Edge | undefined {
  const appeared = new Set<Spot>(nodes);
  const edges = nodes.flatMap((from) =>
    from.branches.filter(({ presence }) => presence > 0).map((branch) => ({ ...branch, from })),
  );
  const startOf = ({ to }: Edge): number => ('firstGap' in to ? to.firstGap : (to as LaidLeaf).firstLeaf);
  const toLeaves = edges.filter(({ to }) => !appeared.has(to)).sort((a, b) => startOf(a) - startOf(b));
  const toNodes = new Map(edges.filter(({ to }) => appeared.has(to)).map((edge) => [startOf(edge), edge]));
  return (vertex) => ('leaf' in vertex ? toLeaves[vertex.leaf] : toNodes.get(vertex.node));
}

function ring({ isSecond, paint, clearance }: LensContext, { x, y }: Point, radius: number): Mark {
  return disc(x, y, radius + clearance * (isSecond ? 1.9 : 1), paint);
}

function bead({ isSecond, paint }: LensContext, { x, y }: Point, radius: number): Mark {
  return isSecond ? disc(x, y, 2 * radius, paint) : disc(x, y, radius, { ...paint, fill: paint.stroke });
}

function vertexMarks(context: LensContext, spot?: Spot): Mark[] {
  const { projection, look } = context;
  if (!spot || !isInSight(projection, spot)) return [];
  const { badge, dot, badged } = nodeSizesOf(context);
  const nodeRadius = badged ? between(badge, dot, look.shape) : dot;
  return [ring(context, projection.point(spot), 'branches' in spot ? nodeRadius : leafRadius(context, 0.6))];
}

/** A ring on the axis. Levels too close for a ring each get a tick at the end of their line. */
function levelMarks(context: LensContext, level: number, nodes: LaidNode[]): Mark[] {
  const { projection, timeAxis, look } = context;
  // With no axis of levels, a level is marked on one of its nodes.
  const node = nodes.find((one) => one.level === level);
  if (!look.withAxis || byDepthOf(look)) return vertexMarks(context, node);
  const spot = { position: projection.positions[0], time: timeAxis.ofLevel(level) };
  if (!isInSight(projection, spot)) return [];
  const apart = projection.length / Math.max(1, timeAxis.length);
  if (apart >= 22 && !look.dates) return [ring(context, projection.axisPoint(spot.time), 7)];
  return [bead(context, projection.point(spot), clamp(apart / 3, 1, 3))];
}

/** A bead for each time that an edge is counted, along the part of the edge that runs through time. */
function beadMarks(context: LensContext, { from, to, knee }: Edge, beads: number): Mark[] {
  const { projection } = context;
  if (!isInSight(projection, to)) return [];
  const corner = { position: to.position, time: knee };
  const stretch = knee - from.time > to.time - knee ? [from, corner] : [corner, to];
  const [start, end] = stretch.map((spot) => projection.point(spot));
  const radius = clamp(Math.hypot(end.x - start.x, end.y - start.y) / (4 * (beads + 2)), 0.5, context.clearance);
  return range(beads).map((i) => bead(context, pointBetween(start, end, (i + 1.5) / (beads + 2)), radius));
}

/** The items of the matching object that a lens counts, in the groups that each count as one. */
export function itemsOf(lens?: Lens): number[][] {
  return lens?.things.flatMap((thing) => ('items' in thing ? [thing.items] : [])) ?? [];
}

/** Elements are marked in their blocks if all of them are drawn there, and otherwise in the row of gaps. */
function isInBlocks({ blockTiles }: SceneContext, lens?: Lens): boolean {
  return itemsOf(lens).every((items) => items.every((label) => blockTiles.has(label)));
}

/** Whether arcs hang under the matching object's row, where there is then no room for words. */
export function hasArcs(context: SceneContext): boolean {
  return [context.lens, context.against].some(
    (lens) => !isInBlocks(context, lens) && itemsOf(lens).some((items) => items.length > 1),
  );
}

/** A frame round one item, or round a stretch of a block. In a row, an arc hangs from each of several items to the next. */
function itemMarks(context: LensContext, items: number[], inBlock: boolean): Mark[] {
  const tiles = items.flatMap((label) => (inBlock ? context.blockTiles : context.tiles).get(label) ?? []);
  if (tiles.length < items.length) return [];
  const [first, last] = [tiles[0], tiles.at(-1)!];
  const outside = context.isSecond ? 3 : 0;
  if (inBlock || tiles.length === 1) {
    const [left, right] = [first.x - first.width / 2, last.x + last.width / 2];
    const frame = { x: (left + right) / 2, y: first.y, width: right - left, height: first.height + 2 * outside };
    const paint = !outside && first.width > 18 ? { ...context.paint, strokeWidth: 2.4 } : context.paint;
    return [boxAt(frame, Math.min(first.width, first.height) * 0.22, paint)];
  }
  const lines = tiles.slice(1).map((end, i) => {
    const [across, down] = [Math.abs(end.x - tiles[i].x), Math.abs(end.y - tiles[i].y)];
    const depth = (24 * (across + down)) / (across + down + 50) + outside;
    return range(13).map((twelfths) => {
      const angle = (Math.PI * twelfths) / 12;
      const share = (1 - Math.cos(angle)) / 2;
      const { x, y } = pointBetween(tiles[i], end, share);
      const sag = depth * Math.sin(angle);
      return across > down
        ? { x, y: y + between(tiles[i].height, end.height, share) / 2 + sag }
        : { x: x + end.width / 2 + sag, y };
    });
  });
  return [{ kind: 'path', lines, square: true, ...context.paint, strokeWidth: 1.1 }];
}

function marksOf(context: LensContext, lens: Lens): Mark[] {
  const nodes = context.layout.nodes.filter(({ presence }) => presence > 0);
  const edgeAbove = edgeFinder(nodes);
  const beads = new Map<Edge, number>();
  const inBlocks = isInBlocks(context, lens) || context.tiles.size === 0;
  const marks = lens.things.flatMap((thing) => {
    if ('items' in thing) return itemMarks(context, thing.items, inBlocks);
    if ('level' in thing) return levelMarks(context, thing.level, nodes);
    // Only the root has no edge above it.
    if (!('edge' in thing)) return vertexMarks(context, edgeAbove(thing)?.to ?? nodes[0]);
    const edge = edgeAbove(thing.edge)!;
    beads.set(edge, (beads.get(edge) ?? 0) + 1);
    return [];
  });
  return [...marks, ...[...beads].flatMap(([edge, count]) => beadMarks(context, edge, count))];
}

export function lensMarks(context: SceneContext): Mark[] {
  const { look, palette, projection } = context;
  const strokeWidth = projection.spacing < 12 ? 1 : 1.6;
  const clearance = clamp(projection.spacing / 6, 1.5, 4);
  return [context.lens, context.against].flatMap((lens, i) => {
    if (!lens || look.outline) return [];
    const dash: Paint['dash'] = i === 1 ? [2 * strokeWidth, 1.5 * strokeWidth] : undefined;
    const paint = { stroke: palette.ink, strokeWidth, dash, data: { counted: i + 1 } };
    return marksOf({ ...context, isSecond: i === 1, paint, clearance }, lens);
  });
}
