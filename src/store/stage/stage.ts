import { createStore } from 'zustand/vanilla';
import { sameTree } from '../../core/tree/tree.ts';
import { INITIAL_OPTIONS } from '../../formats/links/options.ts';
import { createTask } from '../task.ts';
import { motionAfter, runBeats } from './beats.ts';
import { completePermutation } from './permutation.ts';
import { runPlayback } from './player.ts';
import { runOf, stepOf } from './shown.ts';
import type { Stage, StageState } from './state.ts';
import { viewportFollowing } from './stepInSight.ts';

const NO_CHOICE = { picks: undefined, pickHistory: undefined, digits: undefined, preview: undefined };

/** The state that a change of tree, step, Ask mode or clade resets, and the animation that the change starts. */
function consequences(before: StageState, after: StageState): Partial<StageState> {
  if (!before.current || !after.current) return {};
  const [old, tree] = [before.current.indexed.tree, after.current.indexed.tree];
  const moved = runOf(before) !== runOf(after) || stepOf(before) !== stepOf(after);
  const switched = moved || before.options.ask !== after.options.ask;
  return {
    ...(old !== tree && !sameTree(old, tree) && { found: undefined }),
    ...(moved && { motion: motionAfter(before, after) }),
    ...(switched && { ...NO_CHOICE, held: false, guess: undefined, refusal: undefined }),
    ...(after.held && !before.held && NO_CHOICE),
    ...((switched || before.sight.clade !== after.sight.clade) && { hovered: undefined, selected: undefined }),
  };
}

/** A stage shares nothing with any other: it has its own state, timers and jobs. */
export function createStage(prepare?: Stage['prepare']): Stage {
  const store = createStore<StageState>(() => ({
    options: INITIAL_OPTIONS,
    playing: false,
    motion: { phase: 'rest' },
    sight: {},
    past: [],
    future: [],
  }));
  const setState = (changes: Partial<StageState>): void =>
    store.setState((before) => {
      const after = { ...before, ...consequences(before, { ...before, ...changes }), ...changes };
      const viewport = viewportFollowing(before, after);
      return viewport ? { ...after, sight: { ...after.sight, viewport }, viewportGlides: true } : after;
    });
  const stage = { ...store, setState, prepare, task: createTask<boolean>() };
  runBeats(stage);
  runPlayback(stage);
  completePermutation(stage);
  return stage;
}
