import { hasMatching, type IndexedTree } from '../core/indexed/indexedTree.ts';
import { leavesIn } from '../core/indexed/sight.ts';
import type { Model } from '../core/models/model.ts';
import { layOutEveryNode } from './layout/everyNode.ts';
import { layOutOutline } from './layout/outline.ts';
import { slantBranches } from './layout/slantedBranches.ts';
import { byDepthOf, lookOf, slantOf, type PartialLook } from './look.ts';
import type { Mark, Picture } from './marks.ts';
import { momentOf } from './moment.ts';
import { axisMarks, rowsOf, type Rows } from './pieces/axis.ts';
import { branchMarks, wedgeMarks } from './pieces/branches.ts';
import { strongChoiceMarks, weakChoiceMarks } from './pieces/choices.ts';
import type { SceneContext } from './pieces/context.ts';
import { dotPlotMarks } from './pieces/dotPlot.ts';
import { earlierLeafMarks, leafMarks } from './pieces/leaves.ts';
import { lensMarks } from './pieces/lens.ts';
import { nameMarks } from './pieces/names.ts';
import { nodeMarks } from './pieces/nodes.ts';
import { partitionMarks } from './pieces/partition.ts';
import { permutationMarks } from './pieces/permutation.ts';
import { blendedAreas } from './projection/areas.ts';
import { projectionOf } from './projection/projection.ts';

/** A picture of a tree, with where its parts are. */
export type Scene = Picture &
  Pick<SceneContext, 'targets' | 'choices' | 'areas' | 'layout' | 'projection' | 'timeAxis' | 'lostNames'>;

type Piece = (context: SceneContext, rows: Rows) => Mark[];

/** The pieces that differ between the models: the matching object, its plot, and a step's choices on the tree. */
const MODEL_PIECES: Record<Model, { matching: Piece; plot?: Piece; choices: Piece }> = {
  strong: { matching: permutationMarks, plot: dotPlotMarks, choices: strongChoiceMarks },
  weak: { matching: partitionMarks, choices: weakChoiceMarks },
};

/** The roles of the marks that move least while a tree plays: the axis and the matching object. */
export const BACKDROP = new Set<Mark['role']>(['axis', 'matching', 'plot']);

/** How far, in pixels, a slanted branch keeps from a node that is not its own. */
const NODE_CLEARANCE = 20;

function isVisible(mark: Mark): boolean {
  if (mark.opacity !== undefined && mark.opacity < 0.005) return false;
  if (mark.kind === 'text') return mark.size > 0 && mark.text.trim() !== '';
  return mark.kind === 'path' ? mark.lines.some((line) => line.length > 1) : mark.width > 0 && mark.height > 0;
}

/** The picture of a tree at one moment, from its arguments alone. A backdrop that is left out keeps its room. */
export function sceneOf(indexed: IndexedTree, wanted: PartialLook, withBackdrop: boolean = true): Scene {
  const look = lookOf(indexed, wanted);
  const blended = blendedAreas(indexed, look);
  const [{ areas, weight }] = blended;
  const moment = momentOf(indexed, look, areas.plane.along);
  const grain = (leavesIn(moment.clade) * look.viewport.position.size) / areas.plane.across;
  const layout = look.outline ? layOutOutline(moment, grain * areas.direction.crowding) : layOutEveryNode(moment);
  const projection = projectionOf(blended, moment, layout);
  slantBranches(layout, slantOf(look), NODE_CLEARANCE / projection.length);
  const opacity = (1 - look.shape) * Math.max(0, 2 * weight - 1);
  const context: SceneContext = {
    ...moment,
    areas,
    layout,
    projection,
    opacity,
    targets: [],
    tiles: new Map(),
    blockTiles: new Map(),
    choices: [],
    obstacles: [],
    lostNames: new Set(),
  };
  const rows = withBackdrop ? rowsOf(context) : { levels: [], height: 0 };
  const pieces = MODEL_PIECES[indexed.model];
  const marks: Mark[] = [];
  const add = (role: string, more: Mark[] = []): void => {
    for (const mark of more) {
      mark.role = role;
      if (isVisible(mark)) marks.push(mark);
    }
  };
  const matched = withBackdrop && look.shape < 1 && hasMatching(indexed);
  if (withBackdrop && (look.withAxis || look.withBands) && byDepthOf(look) < 1) add('axis', axisMarks(context, rows));
  add('wedge', wedgeMarks(context));
  add('choice', pieces.choices(context, rows));
  add('branch', branchMarks(context));
  if (look.withMatching && matched) add('matching', pieces.matching(context, rows));
  if (look.withPlot && matched) add('plot', pieces.plot?.(context, rows));
  add('leaf', leafMarks(context));
  if (indexed.names) add('name', nameMarks(context, indexed.names));
  // The nodes come last, and find room for their levels among the rest. In low detail the backdrop is in only some
  // pictures, so a level that made way for it would jump.
  add('node', nodeMarks(context, look.lowDetail ? marks.filter(({ role }) => !BACKDROP.has(role)) : marks));
  add('earlier', earlierLeafMarks(context));
  add('lens', lensMarks(context));
  const { targets, choices, timeAxis, lostNames } = context;
  const { width, height, lowDetail } = look;
  return { width, height, lowDetail, marks, targets, choices, areas, layout, projection, timeAxis, lostNames };
}
