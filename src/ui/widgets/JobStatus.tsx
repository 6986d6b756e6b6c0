import type { ReactNode } from 'react';
import type { Job } from '../hooks/useJob.ts';
import { Busy } from './Busy.tsx';
import { TextButton } from './Button.tsx';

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
