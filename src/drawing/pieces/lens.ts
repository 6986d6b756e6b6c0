// What a lens counts is marked in ink, as colour means level. Each thing gets one mark, which has `data-counted`.
import type { Vertex } from '../../statistics/shared/treeView.ts';
import { clamp } from '../arithmetic.ts';
import type { LaidBranch, LaidLeaf, LaidNode, Spot } from '../layout/layout.ts';
import { byDepthOf } from '../look.ts';
import { disc, pointBetween, type Mark, type Point } from '../marks.ts';
import { isInSight } from '../projection/projection.ts';
import type { SceneContext } from './context.ts';
import { leafRadius } from './leaves.ts';
import { nodeRadius } from './nodeSizes.ts';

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

function paintOf({ palette, projection }: SceneContext): Pick<Mark, 'stroke' | 'strokeWidth' | 'data'> {
  return { stroke: palette.ink, strokeWidth: projection.spacing < 12 ? 1 : 1.6, data: { counted: 1 } };
}

function ring(context: SceneContext, { x, y }: Point, radius: number): Mark {
  return disc(x, y, radius + clamp(context.projection.spacing / 6, 1.5, 4), paintOf(context));
}

function vertexMarks(context: SceneContext, spot?: Spot): Mark[] {
  const { projection } = context;
  if (!spot || !isInSight(projection, spot)) return [];
  return [ring(context, projection.point(spot), 'branches' in spot ? nodeRadius(context) : leafRadius(context, 0.6))];
}

/** A ring on the axis. Levels too close for a ring each get a tick at the end of their line. */
function levelMarks(context: SceneContext, level: number): Mark[] {
  const { projection, timeAxis, look, palette } = context;
  const spot = { position: projection.positions[0], time: timeAxis.ofLevel(level) };
  if (!isInSight(projection, spot)) return [];
  const apart = projection.length / Math.max(1, timeAxis.length);
  if (apart >= 22 && !look.dates) return [ring(context, projection.axisPoint(spot.time), 7)];
  const { x, y } = projection.point(spot);
  return [disc(x, y, clamp(apart / 3, 1, 3), { ...paintOf(context), fill: palette.ink })];
}

/** A bead for each time that an edge is counted, along the part of the edge that runs through time. */
function beadMarks(context: SceneContext, { from, to, knee }: Edge, beads: number): Mark[] {
  const { projection, palette } = context;
  if (!isInSight(projection, to)) return [];
  const corner = { position: to.position, time: knee };
  const [start, end] = (knee - from.time > to.time - knee ? [from, corner] : [corner, to]).map((spot) =>
    projection.point(spot),
  );
  const radius = clamp(
    Math.hypot(end.x - start.x, end.y - start.y) / (4 * (beads + 2)),
    0.5,
    clamp(projection.spacing / 6, 1.5, 4),
  );
  return Array.from({ length: beads }, (_, i) => {
    const { x, y } = pointBetween(start, end, (i + 1.5) / (beads + 2));
    return disc(x, y, radius, { ...paintOf(context), fill: palette.ink });
  });
}

/** A frame round one item of the matching object, or a line that hangs from each of several to the next. */
function itemMarks(context: SceneContext, items: number[]): Mark[] {
  const tiles = items.flatMap((label) => context.tiles.get(label) ?? []);
  if (tiles.length < items.length) return [];
  if (tiles.length === 1) return [{ kind: 'box', ...tiles[0], radius: tiles[0].height * 0.22, ...paintOf(context) }];
  const feet = tiles.map(({ x, y, height }) => ({ x, y: y + height / 2 }));
  const lines = feet.slice(1).map((end, i) => {
    const { x, y } = pointBetween(feet[i], end, 0.5);
    return [feet[i], { x, y: y + Math.sqrt(Math.abs(end.x - feet[i].x)) }, end];
  });
  return [{ kind: 'path', lines, ...paintOf(context) }];
}

export function lensMarks(context: SceneContext): Mark[] {
  const { lens, layout, look } = context;
  if (!lens || look.outline) return [];
  const nodes = layout.nodes.filter(({ presence }) => presence > 0);
  const edgeAbove = edgeFinder(nodes);
  const beads = new Map<Edge, number>();
  const marks = lens.things.flatMap((thing) => {
    if ('items' in thing) return itemMarks(context, thing.items);
    // With no axis of levels, a level is marked on one of its nodes.
    if ('level' in thing)
      return look.withAxis && !byDepthOf(look)
        ? levelMarks(context, thing.level)
        : vertexMarks(
            context,
            nodes.find(({ level }) => level === thing.level),
          );
    // Only the root has no edge above it.
    if (!('edge' in thing)) return vertexMarks(context, edgeAbove(thing)?.to ?? nodes[0]);
    const edge = edgeAbove(thing.edge)!;
    beads.set(edge, (beads.get(edge) ?? 0) + 1);
    return [];
  });
  return [...marks, ...[...beads].flatMap(([edge, count]) => beadMarks(context, edge, count))];
}
