// Undo and Redo. Undo first cancels anything unfinished: invalid text, a tree being built, or a weak step's picks.
import { restoredView, snapshotOf } from './history.ts';
import { cancelTree, show } from './showTree.ts';
import type { History, Stage, StageState } from './state.ts';

/** Undo goes to the past, and Redo to the future. */
type Way = keyof History;

export function canTravel(state: StageState, to: Way): boolean {
  const unfinished = state.typing?.error !== undefined || state.coming !== undefined || state.digits !== undefined;
  return state[to].length > 0 || Boolean(state.pickHistory?.[to].length) || (to === 'past' && unfinished);
}

/** Every step of a history in the order of time, with the present among them. */
function stepsOf<Step>({ past, future }: History<Step>, now: Step): Step[] {
  return [...past, now, ...future.toReversed()];
}

function historyAt<Step>(steps: Step[], index: number): History<Step> {
  return { past: steps.slice(0, index), future: steps.slice(index + 1).reverse() };
}

function travelTrees(stage: Stage, by: 1 | -1): void {
  const state = stage.getState();
  const steps = stepsOf(state, snapshotOf(state));
  // While a large tree of the history is being built again, a further press goes on from that tree.
  const rebuilding = steps.findIndex(({ spec }) => spec === state.coming?.spec);
  const index = (rebuilding < 0 ? state.past.length : rebuilding) + by;
  if (index === state.past.length || (state.coming && rebuilding < 0 && by < 0)) return cancelTree(stage);
  const step = steps[index];
  if (!step) return;
  void show(stage, step.spec, 'hand', () => ({ ...restoredView(step, stage.getState()), ...historyAt(steps, index) }));
}

export function travel(stage: Stage, to: Way): void {
  const { typing, digits, picks, pickHistory } = stage.getState();
  const by = to === 'past' ? -1 : 1;
  if (to === 'past' && typing?.error !== undefined) return stage.setState({ typing: undefined });
  if (to === 'past' && digits !== undefined) return stage.setState({ digits: undefined, preview: undefined });
  if (!pickHistory?.[to].length) return travelTrees(stage, by);
  const [steps, index] = [stepsOf(pickHistory, picks), pickHistory.past.length + by];
  stage.setState({ picks: steps[index], pickHistory: historyAt(steps, index), refusal: undefined });
}
