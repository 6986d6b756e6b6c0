// The first picture of a huge strong tree does not wait for its permutation, which takes as long again.
import { hasMatching, type IndexedTree } from '../../core/indexed/indexedTree.ts';
import { messageOf } from '../../text/failure.ts';
import { Cancelled, JobRunner } from '../../worker/jobRunner.ts';
import { refuse } from '../notice.ts';
import type { Stage } from './state.ts';

export function completePermutation(stage: Stage): void {
  const runner = new JobRunner();
  stage.subscribe(({ current, coming }, before) => {
    // The next tree needs the processor more. If it never comes, this work starts again.
    if (!current || coming || hasMatching(current.indexed)) return runner.cancel();
    if (current.indexed === before.current?.indexed && !before.coming) return;
    const { tree } = current.indexed;
    const finish = (permutation: IndexedTree['permutation']): void =>
      stage.setState({ current: { ...current, indexed: { ...current.indexed, permutation } } });
    // Copying the tree to the worker would hold up that first picture.
    setTimeout(() => {
      const now = stage.getState();
      if (now.current !== current || now.coming) return;
      runner.run('permutation', tree).then(finish, (error) => error instanceof Cancelled || refuse(messageOf(error)));
    }, 60);
  });
}
