import { useMemo } from 'react';
import type { Specimen } from '../../core/specimen.ts';
import { MAX_RANKED_ON_PAGE } from '../../store/otherTrees.ts';
import type { JobResult } from '../../worker/jobs.ts';
import { Lane } from '../../worker/lane.ts';
import { callsOf, historiesOf, rankOf } from '../../worker/standing.ts';
import { useJob, type Job } from '../controls/useJob.ts';

const WORK = { rank: rankOf, calls: callsOf, histories: historiesOf };
const LANES = { rank: new Lane(), calls: new Lane(), histories: new Lane() };

/** A tree's rank, calls or histories. The job stays idle for a tree with more than `limit` leaves. */
export function useStanding<Name extends keyof typeof WORK>(
  name: Name,
  specimen: Specimen,
  limit: number,
): Job<JobResult<Name>> {
  const n = specimen.measures.leaves;
  const request = useMemo(() => ({ model: specimen.model, tree: specimen.tree }), [specimen]);
  const result = useMemo(() => (n <= MAX_RANKED_ON_PAGE ? WORK[name](request) : undefined), [n, name, request]);
  const job = useJob<keyof typeof WORK>(LANES[name], name, !result && n <= limit ? request : undefined);
  return (result ? { ...job, state: 'done', result } : job) as Job<JobResult<Name>>;
}
