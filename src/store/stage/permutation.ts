// A huge strong tree is drawn first, and its permutation, which takes as long again, is computed afterwards.
import { transfer } from 'comlink';
import { hasMatching } from '../../core/indexed/indexedTree.ts';
import { messageOf } from '../../text/failure.ts';
import { Cancelled, JobRunner } from '../../worker/jobRunner.ts';
import { nextTask } from '../nextTask.ts';
import { refuse } from '../notice.ts';
import type { Stage } from './state.ts';

const SLICE = 2 ** 20;
const FIRST_PICTURE_MS = 60;

/** A copy for the worker, made a slice at a time after the first picture, so that the page is never held up. */
async function copyBetweenTasks(gaps: Uint32Array, wanted: () => boolean): Promise<Uint32Array<ArrayBuffer>> {
  const copy = new Uint32Array(gaps.length);
  for (let start = 0; start < gaps.length; start += SLICE) {
    await (start > 0 ? nextTask() : new Promise((resolve) => setTimeout(resolve, FIRST_PICTURE_MS)));
    if (!wanted()) throw new Cancelled();
    copy.set(gaps.subarray(start, start + SLICE), start);
  }
  return copy;
}

export function completePermutation(stage: Stage): void {
  const runner = new JobRunner();
  stage.subscribe(({ current, coming }, before) => {
    // Building the next tree has priority. If that build is cancelled, the permutation is started again.
    if (!current || coming || hasMatching(current.indexed)) return runner.cancel();
    if (current.indexed === before.current?.indexed && !before.coming) return;
    const wanted = (): boolean => stage.getState().current === current && !stage.getState().coming;
    copyBetweenTasks(current.indexed.tree.gaps, wanted)
      .then((gaps) => runner.run('permutation', transfer({ gaps }, [gaps.buffer])))
      .then((permutation) => stage.setState({ current: { ...current, indexed: { ...current.indexed, permutation } } }))
      .catch((error) => error instanceof Cancelled || refuse(messageOf(error)));
  });
}
