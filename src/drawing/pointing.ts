// What a point of a scene means.
import { least, range } from 'd3-array';
import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import { MATCHING } from '../core/indexed/matching.ts';
import type { TreePart } from '../core/indexed/treePart.ts';
import { rulesOf } from '../core/models/model.ts';
import type { Wedge } from './layout/layout.ts';
import { segment, type Line, type Point } from './marks.ts';
import { isInSight, timeLine } from './projection/projection.ts';
import type { Scene } from './scene.ts';

export function wedgeAt({ layout, projection }: Scene, point: Point): Wedge | undefined {
  const { position, time } = projection.spot(point);
  if (!isInSight(projection, { position, time })) return undefined;
  return layout.wedges.find(
    ({ node, ...wedge }) =>
      position >= node.firstLeaf && position <= node.lastLeaf + 1 && time >= wedge.time && time <= wedge.endTime,
  );
}

/** The part nearest to a point, if one is within reach. Of two that hold the point, the smaller or nearer wins. */
export function partAt(scene: Scene, { x, y }: Point, reach: number): TreePart | undefined {
  const wedge = wedgeAt(scene, { x, y });
  if (wedge) return { kind: 'node', index: wedge.node.firstGap };
  let best: TreePart | undefined;
  let least = Infinity;
  for (const target of scene.targets) {
    const [dx, dy] = [Math.abs(x - target.x), Math.abs(y - target.y)];
    const outside = Math.hypot(Math.max(0, dx - target.width / 2), Math.max(0, dy - target.height / 2));
    const score = outside + (target.part.kind === 'level' ? 1 : Math.hypot(dx, dy) / 1000);
    if (outside <= reach && score < least) [best, least] = [target.part, score];
  }
  return best;
}

/** Where a dragged part would land: a position for a value, and otherwise a level, which may lie halfway between two. */
export interface Drop {
  place: number;
  /** The line that marks the place. */
  line: Line;
}

export function dropOf(indexed: IndexedTree, scene: Scene, part: TreePart, point: Point): Drop {
  const { projection, timeAxis, areas } = scene;
  if (part.kind === 'value') {
    const { left, right, top, bottom } = areas.plot;
    const isOnPlot = ({ x, y }: Point): boolean => x > left && x < right && y > top && y < bottom;
    const all = scene.targets.filter((target) => target.part.kind === 'value' && !isOnPlot(target));
    // Of several rows, a value moves in the last.
    const values = all.filter(({ y }) => y === all.at(-1)!.y);
    const nearest = least(values, ({ x, y }) => Math.hypot(x - point.x, y - point.y))!;
    const line = segment(nearest.x, nearest.y - nearest.height, nearest.x, nearest.y + nearest.height);
    return { place: MATCHING[indexed.model].positionOf(indexed, nearest.part), line };
  }
  const { levels } = indexed.measures;
  const own = indexed.tree.gaps[part.index];
  const timeOf = (place: number): number => {
    if (place < 1) return -11 / projection.length;
    const after = place > levels ? 1 : timeAxis.ofLevel(Math.ceil(place));
    return (timeAxis.ofLevel(Math.floor(place)) + after) / 2;
  };
  // Where nodes may not share a level, one can only go between two others.
  const places = range(0.5, levels + 1, 0.5).filter(
    (place) => rulesOf(indexed.model).ties || place === own || (!Number.isInteger(place) && Math.abs(place - own) > 1),
  );
  const { time } = projection.spot(point);
  const place = least(places, (candidate) => Math.abs(timeOf(candidate) - time))!;
  return { place, line: timeLine(projection, timeOf(place)) };
}
