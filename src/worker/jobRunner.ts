import { InputError } from '../core/inputError.ts';
import type { Report, Turn } from '../core/report.ts';
import type { JobName, JobRequest, JobResult, JOBS } from './jobs.ts';
import { borrow, giveBack, withdraw, type Borrower, type PooledWorker } from './pool.ts';

/** The error that a job rejects with when it is cancelled or replaced by a newer job. */
export class Cancelled extends Error {}

let jobsOnPage: typeof JOBS | undefined;

/** A browser that is about to print waits for no worker. While it is given the jobs, the page does them itself. */
export function runJobsOnPage(jobs: typeof JOBS | undefined): void {
  jobsOnPage = jobs;
}

/** Runs one job at a time in a worker. The newest job wins: starting one stops the one before it. */
export class JobRunner {
  private job?: Borrower;
  private lastWorker?: PooledWorker;

  async run<Name extends JobName>(
    name: Name,
    request: JobRequest<Name>,
    { report, signal }: Partial<Turn> = {},
  ): Promise<JobResult<Name>> {
    this.cancel();
    if (jobsOnPage)
      return (jobsOnPage[name] as (request: unknown, report: Report) => JobResult<Name>)(request, () => {});
    return new Promise((resolve, reject) => {
      const start = (worker: PooledWorker): void => {
        this.lastWorker = worker;
        const settle = (finish: () => void): void => {
          if (worker.borrower !== job) return;
          // A job that has ended must not keep its request and result in memory.
          this.job = undefined;
          finish();
          giveBack(worker);
        };
        worker.run(name, request).then(
          ({ result }) => settle(() => resolve(result as JobResult<Name>)),
          (error: Error | undefined) => {
            if (error?.name === 'InputError') return settle(() => reject(new InputError(error.message)));
            // A worker that ran out of memory may still hold it, so the next job gets a fresh one.
            reject(error);
            withdraw(job);
          },
        );
      };
      const job: Borrower = (this.job = { start, fail: reject, report });
      signal?.addEventListener('abort', () => this.job === job && this.cancel());
      borrow(job, this.lastWorker);
    });
  }

  cancel(): void {
    if (!this.job) return;
    this.job.fail(new Cancelled());
    withdraw(this.job);
    this.job = undefined;
  }
}
