import { useEffect, useMemo, useState } from 'react';
import { messageOf } from '../../text/failure.ts';
import { Cancelled, JobRunner } from '../../worker/jobRunner.ts';
import type { JobName, JobRequest, JobResult } from '../../worker/jobs.ts';

export interface Job<Result> {
  state: 'idle' | 'running' | 'done' | 'cancelled' | 'failed';
  result?: Result;
  progress?: number;
  refusal?: string;
  cancel(): void;
  retry(): void;
}

type Outcome<Result> = Omit<Job<Result>, 'cancel' | 'retry'>;

/**
 * Runs a job in a worker of the caller's own whenever the request changes, so the request must be memoised. A result is
 * only ever returned beside the request that it answers. `atOnce` does the same work on the page instead, where that is
 * over sooner than a worker could start.
 */
export function useJob<Name extends JobName>(
  name: Name,
  request: JobRequest<Name> | undefined,
  atOnce?: false | ((request: JobRequest<Name>) => JobResult<Name>),
): Job<JobResult<Name>> {
  const result = useMemo(() => (atOnce && request ? atOnce(request) : undefined), [atOnce, request]);
  const job = useWorker(name, atOnce ? undefined : request);
  return result === undefined ? job : { ...job, state: 'done', result };
}

function useWorker<Name extends JobName>(name: Name, request: JobRequest<Name> | undefined): Job<JobResult<Name>> {
  const [runner] = useState(() => new JobRunner());
  const [latest, setLatest] = useState<{ request: unknown; attempt: number; outcome: Outcome<JobResult<Name>> }>();
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    if (request === undefined) return;
    let current = true;
    const settle = (outcome: Outcome<JobResult<Name>>): void => {
      if (current) setLatest({ request, attempt, outcome });
    };
    runner
      .run(name, request, (progress) => settle({ state: 'running', progress }))
      .then(
        (result) => settle({ state: 'done', result }),
        (error: unknown) =>
          settle(error instanceof Cancelled ? { state: 'cancelled' } : { state: 'failed', refusal: messageOf(error) }),
      );
    return () => {
      current = false;
      runner.cancel();
    };
  }, [runner, name, request, attempt]);
  const fresh = latest && latest.request === request && latest.attempt === attempt;
  const outcome = fresh ? latest.outcome : { state: request === undefined ? ('idle' as const) : ('running' as const) };
  return { ...outcome, cancel: () => runner.cancel(), retry: () => setAttempt(attempt + 1) };
}
