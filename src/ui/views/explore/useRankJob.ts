import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { MAX_RANKED_ON_PAGE } from '../../../store/otherTrees.ts';
import type { JobResult } from '../../../worker/jobs.ts';
import { callsOf, historiesOf, rankOf } from '../../../worker/treeJobs.ts';
import { useJob, type Job } from '../../hooks/useJob.tsx';

const WORK = { rank: rankOf, calls: callsOf, histories: historiesOf };

/** A tree's rank, calls or histories. The job stays idle for a tree with more than `limit` leaves. */
export function useRankJob<Name extends keyof typeof WORK>(
  name: Name,
  { model, tree, measures }: IndexedTree,
  limit: number,
): Job<JobResult<Name>> {
  const n = measures.leaves;
  const request = n <= limit ? { model, tree } : undefined;
  return useJob<keyof typeof WORK>(name, request, n <= MAX_RANKED_ON_PAGE && WORK[name]) as Job<JobResult<Name>>;
}
