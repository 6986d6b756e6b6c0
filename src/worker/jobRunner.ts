import type { Report, Turn } from '../core/report.ts';
import type { JobName, JobRequest, JobResult, JOBS } from './jobs.ts';
import { abandon, jobOf, submit, type Job } from './pool.ts';

/** The error that a job rejects with when it is cancelled or replaced by a newer job. */
export class Cancelled extends Error {}

let jobsOnPage: typeof JOBS | undefined;

/** A browser that is about to print waits for no worker. While it is given the jobs, the page does them itself. */
export function runJobsOnPage(jobs: typeof JOBS | undefined): void {
  jobsOnPage = jobs;
}

/** Runs one job at a time in a worker. The newest job wins: starting one stops the one before it. */
export class JobRunner {
  async run<Name extends JobName>(
    name: Name,
    request: JobRequest<Name>,
    { report, signal }: Partial<Turn> = {},
  ): Promise<JobResult<Name>> {
    this.cancel();
    if (jobsOnPage)
      return (jobsOnPage[name] as (request: unknown, report: Report) => JobResult<Name>)(request, () => {});
    return new Promise((resolve, reject) => {
      const job: Job = { owner: this, name, request, report, resolve, reject };
      signal?.addEventListener('abort', () => abandon(job, new Cancelled()));
      submit(job);
    });
  }

  cancel(): void {
    const job = jobOf(this);
    if (job) abandon(job, new Cancelled());
  }
}
