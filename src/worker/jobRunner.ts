import { wrap, type Remote } from 'comlink';
import { InputError } from '../core/inputError.ts';
import type { Report, Turn } from '../core/report.ts';
import { NOT_LOADED } from '../text/failure.ts';
import type { JobName, JobRequest, JobResult } from './jobs.ts';
import type { RunJob } from './main.ts';
import JobWorker from './main.ts?worker';

/** The error that a job rejects with when it is cancelled or replaced by a newer job. */
export class Cancelled extends Error {}

const DIED =
  'The background work stopped before it finished, perhaps for lack of memory. Try again, or try a smaller size.';

/** An idle worker is stopped after this long, to free its caches, which may hold a whole file. */
const IDLE_MS = 30_000;

/** A worker that runs one job at a time. The newest job wins: starting one stops the one before it. */
export class JobRunner {
  private worker?: { thread: Worker; run: Remote<RunJob> };
  private job?: { reject(error: unknown): void; report?: Report };
  private idleTimer?: ReturnType<typeof setTimeout>;

  run<Name extends JobName>(
    name: Name,
    request: JobRequest<Name>,
    { report, signal }: Partial<Turn> = {},
  ): Promise<JobResult<Name>> {
    this.cancel();
    clearTimeout(this.idleTimer);
    return new Promise((resolve, reject) => {
      this.worker ??= this.start();
      const job = (this.job = { reject, report });
      signal?.addEventListener('abort', () => this.job === job && this.cancel());
      const settle = (finish: () => void): void => {
        if (this.job !== job) return;
        this.job = undefined;
        this.idleTimer = setTimeout(() => this.stop(), IDLE_MS);
        finish();
      };
      this.worker.run(name, request).then(
        ({ result }) => settle(() => resolve(result as JobResult<Name>)),
        (error: Error | undefined) => {
          if (error?.name === 'InputError') settle(() => reject(new InputError(error.message)));
          // A worker that ran out of memory may still hold it, so the next job gets a fresh one.
          else if (this.job === job) this.stop(error);
        },
      );
    });
  }

  /** A busy worker cannot read messages, so cancelling terminates it. */
  cancel(): void {
    if (this.job) this.stop(new Cancelled());
  }

  private stop(reason?: unknown): void {
    this.worker?.thread.terminate();
    this.job?.reject(reason);
    this.worker = this.job = undefined;
  }

  private start(): { thread: Worker; run: Remote<RunJob> } {
    const thread = new JobWorker();
    let started = false;
    thread.addEventListener('message', ({ data }: MessageEvent<{ progress?: number }>) => {
      started = true;
      if (data.progress !== undefined && this.worker?.thread === thread) this.job?.report?.(data.progress);
    });
    for (const type of ['error', 'messageerror']) {
      thread.addEventListener(type, (event) => {
        event.preventDefault();
        if (this.worker?.thread === thread) this.stop(new InputError(started ? DIED : NOT_LOADED));
      });
    }
    return { thread, run: wrap<RunJob>(thread) };
  }
}
