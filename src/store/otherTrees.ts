// Commands that go from the tree on screen to a related tree.
import { rulesOf } from '../core/models/model.ts';
import { sizeOf } from '../core/models/source.ts';
import { rankOf } from '../worker/treeJobs.ts';
import { explore } from './explore.ts';
import { freshSeed } from './stage/sampling.ts';
import { buildSpec, inWorker, showWhenReady } from './stage/showTree.ts';
import type { Built } from './stage/state.ts';

/** Up to this size a rank or a count of histories takes less than a frame. */
export const MAX_RANKED_ON_PAGE = 60;

/** Shows the tree with the next or the previous rank. */
export function showNeighbour(by: 1n | -1n): void {
  const { current, coming } = explore.getState();
  const { source, model } = coming?.spec?.source.kind === 'rank' ? coming.spec : current!;
  const n = sizeOf(source);
  if (n > rulesOf(model).maxRanked) return;
  const from = ({ rank }: { rank: bigint }): Built | Promise<Built> =>
    buildSpec(explore, { model, source: { kind: 'rank', model, n, rank: rank + by } });
  const request = { model, tree: current!.indexed.tree };
  void showWhenReady(explore, () => {
    if (source.kind === 'rank' && source.model === model) return from(source);
    if (n <= MAX_RANKED_ON_PAGE) return from(rankOf(request));
    return inWorker(explore, 'rank', request, { label: 'Ranking' }).then(from);
  });
}

/** Keeps the shape and the names, and puts the splits in another order. */
export function showAnotherHistory(): void {
  const { model, tree, names } = explore.getState().current!.indexed;
  void showWhenReady(explore, async () => {
    const request = { model, tree, seed: freshSeed() };
    const other = await inWorker(explore, 'anotherHistory', request, { label: 'Reordering' });
    return buildSpec(explore, { model, source: { kind: 'given', tree: other, names } });
  });
}
