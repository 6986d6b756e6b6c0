import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import type { TreePart } from '../core/indexed/treePart.ts';
import { layOutEveryNode } from './layout/everyNode.ts';
import { layOutOutline, strideOf } from './layout/outline.ts';
import { lookOf, type PartialLook } from './look.ts';
import type { Mark, Target } from './marks.ts';
import { momentOf } from './moment.ts';
import { axisMarks, rowsOf } from './pieces/axis.ts';
import { columnMarks } from './pieces/column.ts';
import { dotPlotMarks } from './pieces/dotPlot.ts';
import { edgeMarks } from './pieces/edges.ts';
import { leafMarks } from './pieces/leaves.ts';
import { nodeMarks } from './pieces/nodes.ts';
import { rowCaption, rowMarks } from './pieces/row.ts';
import { wireMarks } from './pieces/wires.ts';
import { areasOf, type Areas } from './projection/areas.ts';
import { projectionOf } from './projection/projection.ts';

export interface Scene {
  width: number;
  height: number;
  marks: Mark[];
  targets: Target[];
  areas: Areas;
  levelY(level: number): number;
}

/** The whole picture of a tree at one moment. It depends on nothing but its arguments. */
export function sceneOf(indexed: IndexedTree, options: PartialLook): Scene {
  const look = lookOf(indexed, options);
  const areas = areasOf(indexed, look);
  const moment = momentOf(indexed, look, (areas.bottom - areas.top) / (areas.baseline - areas.top));
  const inWindow = indexed.measures.leaves * look.window.position.size;
  const layout = look.outline
    ? layOutOutline(moment, strideOf((areas.right - areas.left) / inWindow))
    : layOutEveryNode(moment);
  const projection = projectionOf(moment, areas, layout.breadth);
  const levelY = (level: number): number => projection.point({ position: 0, time: moment.timeOf(level) }).y;
  const targets: Target[] = [];
  const context = { ...moment, areas, layout, projection, targets, levelY };
  const rows = rowsOf(context);
  const timed = look.shape < 1;
  const matching = look.matching && timed;
  const moving = [
    ...(matching ? rowMarks(context) : []),
    ...(look.outline ? wireMarks : edgeMarks)(context),
    ...leafMarks(context),
    ...nodeMarks(context),
  ];
  const inSight = targets.filter(({ x }) => x >= areas.left && x <= areas.right);
  targets.length = 0;
  const marks: Mark[] = [
    ...(look.axis && timed ? axisMarks(context, rows) : []),
    ...(look.window.position.size < 1
      ? [{ kind: 'clip', left: areas.left, right: areas.right, marks: moving } as const]
      : moving),
    ...(matching ? [...columnMarks(context, rows), rowCaption(context)] : []),
    ...(matching && areas.plotSize ? dotPlotMarks(context) : []),
  ];
  return { width: look.width, height: look.height, marks, targets: [...inSight, ...targets], areas, levelY };
}

/** The part nearest to a point, if one is within reach. Of two that hold the point, the smaller or nearer wins. */
export function partAt({ targets }: Scene, x: number, y: number, reach: number): TreePart | undefined {
  let best: TreePart | undefined;
  let least = Infinity;
  for (const target of targets) {
    const [dx, dy] = [Math.abs(x - target.x), Math.abs(y - target.y)];
    const outside = Math.hypot(Math.max(0, dx - target.width / 2), Math.max(0, dy - target.height / 2));
    const score = outside + (target.part.kind === 'level' ? 1 : Math.hypot(dx, dy) / 1000);
    if (outside <= reach && score < least) [best, least] = [target.part, score];
  }
  return best;
}
