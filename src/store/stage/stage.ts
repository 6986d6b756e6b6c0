import { transfer } from 'comlink';
import { createStore } from 'zustand/vanilla';
import { hasMatching } from '../../core/indexed/indexedTree.ts';
import { sameTree } from '../../core/tree/tree.ts';
import { INITIAL_OPTIONS } from '../../formats/links/options.ts';
import { runJob } from '../../worker/pool.ts';
import { refuse } from '../notice.ts';
import { createTask, nextTask } from '../task.ts';
import { runPlayback } from './player.ts';
import { runOf, stepOf, type Stage, type StageState } from './state.ts';
import { viewportFollowing } from './stepInSight.ts';
import { motionAfter, runBeats } from './transport.ts';

const SLICE = 2 ** 20;
const FIRST_PICTURE_MS = 60;

/** A copy for the worker, made a slice at a time after the first picture, so that the page is never held up. */
async function copyBetweenTasks(gaps: Uint32Array, signal: AbortSignal): Promise<Uint32Array<ArrayBuffer>> {
  const copy = new Uint32Array(gaps.length);
  for (let start = 0; start < gaps.length; start += SLICE) {
    await (start > 0 ? nextTask() : new Promise((resolve) => setTimeout(resolve, FIRST_PICTURE_MS)));
    signal.throwIfAborted();
    copy.set(gaps.subarray(start, start + SLICE), start);
  }
  return copy;
}

/** A huge strong tree is drawn first, and its permutation, which takes as long again, is computed afterwards. */
function completePermutation(stage: Stage): void {
  const task = createTask<void>();
  task.subscribe(({ refusal }) => refusal && refuse(refusal));
  stage.subscribe(({ current, coming }, before) => {
    // Building the next tree has priority. If that build is cancelled, the permutation is started again.
    if (!current || coming || hasMatching(current.indexed)) return task.cancel();
    if (current.indexed === before.current?.indexed && !before.coming) return;
    void task.run(async (turn) => {
      const gaps = await copyBetweenTasks(current.indexed.tree.gaps, turn.signal);
      const permutation = await runJob('permutation', transfer({ gaps }, [gaps.buffer]), turn);
      stage.setState({ current: { ...current, indexed: { ...current.indexed, permutation } } });
    });
  });
}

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
