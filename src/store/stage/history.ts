// The undo history of a stage's trees. `undo.ts` moves through this history.
import { sizeOf } from '../../core/models/source.ts';
import type { History, Origin, Snapshot, StageState } from './state.ts';

/** The most leaves that the history holds in all. Trees that are stored as just a seed or a rank do not count. */
const MAX_REMEMBERED_LEAVES = 20_000_000;

export function snapshotOf({ current, at, held, sight, options }: StageState): Snapshot {
  const { source, model, file, kept } = current!;
  const { layout, axis, dateOrigin } = options;
  return { spec: { source, model, file, kept }, at, held, sight, drawnWith: { layout, axis, dateOrigin } };
}

/** The step, zoom and axis that a snapshot's tree had, as changes to a state. */
export function restoredView({ at, held, sight, drawnWith }: Snapshot, { options }: StageState): Partial<StageState> {
  return { at, held, sight, options: { ...options, ...drawnWith } };
}

function withinLimit(past: Snapshot[]): Snapshot[] {
  let leaves = 0;
  const lastDropped = past.findLastIndex(
    ({ spec: { source } }) => (leaves += source.kind === 'given' ? sizeOf(source) : 0) > MAX_REMEMBERED_LEAVES,
  );
  return past.slice(lastDropped + 1);
}

export function isSameGesture(one?: Origin, other?: Origin): boolean {
  return typeof one === 'object' && typeof other === 'object' && one.gesture === other.gesture;
}

/** The history once another tree replaces the one in `state`. All the trees of one drag of a slider are one step. */
export function historyAfter(state: StageState, origin?: Origin): History {
  const adds = state.current && !isSameGesture(origin, state.current.origin);
  return { past: adds ? withinLimit([...state.past, snapshotOf(state)]) : state.past, future: [] };
}
