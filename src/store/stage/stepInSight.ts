// In a zoomed tree, the viewport follows each step, so that the step's new nodes and leaves stay visible.
import { extent } from 'd3-array';
import type { Shown } from '../../core/indexed/shown.ts';
import { isLarge, leavesIn, wholeTree, type Span, type Viewport } from '../../core/indexed/sight.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { TIME_DIRECTIONS } from '../../drawing/directions/all.ts';
import { layOutEveryNode } from '../../drawing/layout/everyNode.ts';
import type { Spot } from '../../drawing/layout/layout.ts';
import { lookOf, restingLook } from '../../drawing/look.ts';
import { momentOf } from '../../drawing/moment.ts';
import { withSpareRoom } from '../../drawing/projection/projection.ts';
import { optionsOf, runOf, settled, shownOf, stepOf, type StageState } from './state.ts';
import { stepInterval, transportOf } from './transport.ts';

/** The viewport does not follow steps that are quicker than this, as it would only shake. */
const FOLLOWED_STEP_MS = 500;

/** Where the newest step's nodes and leaves and the tree's sides are, as fractions of the unzoomed picture. */
interface Places {
  step: Spot[];
  sides: [number, number];
}

function placesInSmallTree(shown: Shown, state: StageState): Places {
  const { indexed, timeline, step } = shown;
  const options = optionsOf(state);
  const look = lookOf(indexed, { ...restingLook(shown, options), width: 0, height: 0 });
  const { nodes, leaves, sides } = layOutEveryNode(momentOf(indexed, look));
  const [from, to] = withSpareRoom(sides, state.leavesRoom ?? 0, TIME_DIRECTIONS[options.layout]);
  const share = (position: number): number => (position - from) / (to - from);
  const grown = nodes.flatMap((node) =>
    node.branches.flatMap(({ gap, to }) =>
      timeline.stepOfGap(gap) === step ? [node, { ...to, time: node.time }] : [],
    ),
  );
  // The first leaf's line begins where the root will be.
  const spots = step === 0 ? [{ ...leaves[leaves.length >> 1], time: 0 }] : grown;
  return {
    step: spots.flatMap(({ position, time }) => [-0.4, 0.4].map((off) => ({ position: share(position + off), time }))),
    sides: [share(sides[0]), share(sides[1])],
  };
}

/** A large tree's lines keep their final positions, and its time axis follows the leaves in sight by itself. */
function placesInLargeTree({ indexed, timeline, step, clade = wholeTree(indexed) }: Shown): Places {
  const gap = indexed.blocks.order[Math.max(0, timeline.leavesAt(step) - 2)];
  const position = (gap + indexed.positions[gap] - clade.firstLeaf) / leavesIn(clade);
  return { step: position >= 0 && position <= 1 ? [{ position, time: NaN }] : [], sides: [0, 1] };
}

/** The viewport's span along one axis, moved to contain some spots, and widened if it is too short for them. */
function spanHolding(viewport: Viewport, axis: keyof Viewport, spots: Spot[]): Span {
  const span = viewport[axis];
  const [from, to] = extent(spots, (spot) => spot[axis]);
  if (from === undefined || (from >= span.start && to <= span.start + span.size)) return span;
  const size = clamp(to - from, span.size, 1);
  return { start: clamp((from + to - size) / 2, 0, 1 - size), size };
}

/** The new viewport after a change of state, or undefined if the viewport should stay as it is. */
export function viewportFollowing(before: StageState, after: StageState): Viewport | undefined {
  const { viewport } = after.sight;
  if (!after.current || !viewport) return undefined;
  const arrived = before.sight !== after.sight;
  const stepped = !arrived && runOf(before) === runOf(after) && stepOf(before) !== stepOf(after);
  // A link or an Undo brings its own zoom, which is kept unless it shows nothing.
  if (!stepped && before.current?.source === after.current.source && before.leavesRoom === after.leavesRoom)
    return undefined;
  const large = isLarge(after.current.indexed);
  const fast = after.playing && stepInterval(transportOf(after)) < FOLLOWED_STEP_MS;
  const leapt = stepped && Math.abs(stepOf(after) - stepOf(before)) > 1 && stepOf(after) > 0;
  const follows = stepped && !fast && !(large && leapt);
  if (large && !follows) return undefined;

  const shown = shownOf(settled(after));
  const { step, sides } = large ? placesInLargeTree(shown) : placesInSmallTree(shown, after);
  const { start, size } = viewport.position;
  if (!follows && sides[1] > start && sides[0] < start + size) return undefined;
  const position = spanHolding(viewport, 'position', step);
  const time = spanHolding(viewport, 'time', step);
  return position === viewport.position && time === viewport.time ? undefined : { position, time };
}
