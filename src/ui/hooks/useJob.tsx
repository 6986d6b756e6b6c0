import { useCallback, useEffect, useMemo, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { createTask, type Task, type TaskState } from '../../store/task.ts';
import type { JobName, JobRequest, JobResult } from '../../worker/jobs.ts';
import { runJob } from '../../worker/pool.ts';
import { Busy } from '../widgets/Busy.tsx';
import { TextButton } from '../widgets/Button.tsx';

export interface Job<Result> extends TaskState<Result> {
  cancel(): void;
  retry(): void;
}

/** A task of the caller's own, and its state if that is about `request`. A new request cancels the work on the old. */
export function useTask<Result>(request: unknown): [Task<Result>, TaskState<Result> | undefined] {
  const [task] = useState(createTask<Result>);
  useEffect(() => task.cancel, [task, request]);
  return [task, useStore(task, (state) => (request !== undefined && state.request === request ? state : undefined))];
}

/**
 * Runs a job in a worker whenever a field of the request changes. A result is only ever returned beside the request that
 * it answers. `atOnce` does the same work on the page instead, where that is over sooner than a worker could start.
 */
export function useJob<Name extends JobName>(
  name: Name,
  asked: JobRequest<Name> | undefined,
  atOnce?: false | ((request: JobRequest<Name>) => JobResult<Name>),
): Job<JobResult<Name>> {
  const request = useShallow((latest: typeof asked) => latest)(asked);
  const result = useMemo(() => (atOnce && request ? atOnce(request) : undefined), [atOnce, request]);
  const sent = atOnce ? undefined : request;
  const [task, state] = useTask<JobResult<Name>>(sent);
  const start = useCallback(
    () => void (sent !== undefined && task.run((turn) => runJob(name, sent, turn, task), sent)),
    [task, name, sent],
  );
  useEffect(start, [start]);
  const outcome: TaskState<JobResult<Name>> =
    result !== undefined ? { state: 'done', result } : (state ?? { state: sent === undefined ? 'idle' : 'running' });
  return { ...outcome, cancel: task.cancel, retry: start };
}

/** Shows a job's progress, or why it has no result. Once it has one, this shows nothing. */
export function JobStatus({ job, label }: { job: Job<unknown>; label: string }): ReactNode {
  if (job.state === 'running') return <Busy label={label} progress={job.progress} onCancel={job.cancel} />;
  if (job.state === 'idle' || job.state === 'done') return null;
  return (
    <p className={job.refusal ? 'refusal' : 'hint'} role={job.refusal ? 'alert' : 'status'}>
      {job.refusal ?? 'Cancelled.'} <TextButton onClick={job.retry}>Try again</TextButton>
    </p>
  );
}
