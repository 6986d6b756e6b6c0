// Undo and Redo. Undo first cancels anything unfinished: invalid text, a tree being built, or a weak step's picks.
import type { Turn } from '../../core/report.ts';
import { restoredView, snapshotOf } from './history.ts';
import { buildSpec, cancelTree, showWhenReady } from './showTree.ts';
import type { History, Stage, StageState } from './state.ts';

/** Undo goes to the past, and Redo to the future. */
type Way = keyof History;

export function canTravel(state: StageState, to: Way): boolean {
  const unfinished = state.typing?.error !== undefined || state.coming !== undefined || state.digits !== undefined;
  return state[to].length > 0 || Boolean(state.pickHistory?.[to].length) || (to === 'past' && unfinished);
}

/** Moves a number of steps along a history, back if it is negative, as far as the history goes. */
function moved<Step>({ past, future }: History<Step>, now: Step, by: number): History<Step> & { now: Step } {
  const all = [...past, now, ...future.toReversed()];
  const index = past.length + by;
  return { past: all.slice(0, index), now: all[index], future: all.slice(index + 1).reverse() };
}

/** The undo or redo steps that each stage has been asked for while a large tree is still being rebuilt. */
const journeys = new WeakMap<Stage, { turn: Turn; by: number }>();

function travelTrees(stage: Stage, step: 1 | -1): void {
  const state = stage.getState();
  const journey = journeys.get(stage);
  const underWay = state.coming && journey?.turn === stage.task.turn ? journey.by : 0;
  const by = underWay + step;
  if (by === 0 || (state.coming && !underWay && step < 0)) return cancelTree(stage);
  if (by < -state.past.length || by > state.future.length) return;
  const { now, ...history } = moved(state, snapshotOf(state), by);
  void showWhenReady(stage, () => buildSpec(stage, now.spec), {
    origin: 'hand',
    state: () => ({ ...restoredView(now, stage.getState()), ...history }),
  });
  journeys.set(stage, { turn: stage.task.turn, by });
}

export function travel(stage: Stage, to: Way): void {
  const { typing, digits, picks, pickHistory } = stage.getState();
  const step = to === 'past' ? -1 : 1;
  if (to === 'past' && typing?.error !== undefined) return stage.setState({ typing: undefined });
  if (to === 'past' && digits !== undefined) return stage.setState({ digits: undefined, preview: undefined });
  if (!pickHistory?.[to].length) return travelTrees(stage, step);
  const { now, ...history } = moved(pickHistory, picks, step);
  stage.setState({ picks: now, pickHistory: history, refusal: undefined });
}
