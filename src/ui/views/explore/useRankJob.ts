import { useMemo } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { MAX_RANKED_ON_PAGE } from '../../../store/otherTrees.ts';
import type { JobResult } from '../../../worker/jobs.ts';
import { callsOf, historiesOf, rankOf } from '../../../worker/rankJobs.ts';
import { useJob, type Job } from '../../hooks/useJob.ts';

const WORK = { rank: rankOf, calls: callsOf, histories: historiesOf };

/** A tree's rank, calls or histories. The job stays idle for a tree with more than `limit` leaves. */
export function useRankJob<Name extends keyof typeof WORK>(
  name: Name,
  indexed: IndexedTree,
  limit: number,
): Job<JobResult<Name>> {
  const n = indexed.measures.leaves;
  const request = useMemo(() => ({ model: indexed.model, tree: indexed.tree }), [indexed]);
  const job = useJob<keyof typeof WORK>(name, n <= limit ? request : undefined, n <= MAX_RANKED_ON_PAGE && WORK[name]);
  return job as Job<JobResult<Name>>;
}
