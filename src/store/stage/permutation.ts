// A huge strong tree is drawn first, and its permutation, which takes as long again, is computed afterwards.
import { transfer } from 'comlink';
import { hasMatching } from '../../core/indexed/indexedTree.ts';
import { runJob } from '../../worker/pool.ts';
import { nextTask } from '../nextTask.ts';
import { refuse } from '../notice.ts';
import { createTask } from '../task.ts';
import type { Stage } from './state.ts';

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

export function completePermutation(stage: Stage): void {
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
