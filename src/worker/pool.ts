// A few workers serve the whole page, however many figures it has. A job waits while all of them are busy.
import { releaseProxy, wrap, type Remote } from 'comlink';
import { InputError } from '../core/inputError.ts';
import type { Report, Turn } from '../core/report.ts';
import { NOT_LOADED } from '../text/failure.ts';
import type { JobName, JobRequest, JobResult, JOBS } from './jobs.ts';
import type { RunJob } from './main.ts';
import JobWorker from './main.ts?worker';

export const MOST_WORKERS = 6;
/** An idle worker is stopped after this long, to free its caches, which may hold a whole file. */
const IDLE_MS = 30_000;
const DIED =
  'The background work stopped before it finished, perhaps for lack of memory. Try again, or try a smaller size.';

interface Job {
  owner: object;
  name: JobName;
  request: unknown;
  report: Report;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

interface PooledWorker {
  thread: Worker;
  run: Remote<RunJob>;
  job?: Job;
  idleTimer?: ReturnType<typeof setTimeout>;
}

const workers = new Set<PooledWorker>();
const waiting = new Set<Job>();
/** An owner gets the same worker again if that is idle, as its caches may be of use. */
const lastWorkerOf = new WeakMap<object, PooledWorker>();

function startWorker(): PooledWorker {
  const thread = new JobWorker();
  const worker: PooledWorker = { thread, run: wrap<RunJob>(thread) };
  let started = false;
  thread.addEventListener('message', ({ data }: MessageEvent<{ progress?: number }>) => {
    started = true;
    if (data.progress !== undefined) worker.job?.report(data.progress);
  });
  for (const type of ['error', 'messageerror']) {
    thread.addEventListener(type, (event) => {
      event.preventDefault();
      worker.job?.reject(new InputError(started ? DIED : NOT_LOADED));
      stop(worker);
    });
  }
  workers.add(worker);
  return worker;
}

function serveNext(): void {
  const [next] = waiting;
  if (next && waiting.delete(next)) submit(next);
}

function stop(worker: PooledWorker): void {
  if (!workers.delete(worker)) return;
  worker.thread.terminate();
  // Comlink would otherwise keep the unanswered call for ever, and with it the job's tree.
  worker.run[releaseProxy]();
  worker.job = undefined;
  serveNext();
}

/** Starts a job now or in its turn. */
function submit(job: Job): void {
  const idle = [...workers].filter((worker) => !worker.job);
  if (idle.length === 0 && workers.size >= MOST_WORKERS) return void waiting.add(job);
  const worker = idle.find((one) => one === lastWorkerOf.get(job.owner)) ?? idle[0] ?? startWorker();
  lastWorkerOf.set(job.owner, worker);
  clearTimeout(worker.idleTimer);
  worker.job = job;
  worker.run(job.name, job.request).then(
    ({ result }) => {
      job.resolve(result);
      release(worker, job);
    },
    (error: Error | undefined) => {
      // A worker that ran out of memory may still hold it, so the next job gets a fresh one.
      if (error?.name !== 'InputError') return abandon(job, error);
      job.reject(new InputError(error.message));
      release(worker, job);
    },
  );
}

/** Frees the worker of a job that has ended, unless it was stopped just as it answered. */
function release(worker: PooledWorker, job: Job): void {
  if (worker.job !== job) return;
  worker.job = undefined;
  worker.idleTimer = setTimeout(() => stop(worker), IDLE_MS);
  serveNext();
}

/** Fails a job that has not ended. Its worker is terminated, since a busy worker cannot read messages. */
function abandon(job: Job, error: unknown): void {
  job.reject(error);
  waiting.delete(job);
  for (const worker of workers) if (worker.job === job) stop(worker);
}

let jobsOnPage: typeof JOBS | undefined;

/** A browser that is about to print waits for no worker. While it is given the jobs, the page does them itself. */
export function runJobsOnPage(jobs: typeof JOBS | undefined): void {
  jobsOnPage = jobs;
}

/** Runs a job in a worker, and rejects if the turn's signal aborts first. */
export async function runJob<Name extends JobName>(
  name: Name,
  request: JobRequest<Name>,
  { report, signal }: Turn,
  owner: object = signal,
): Promise<JobResult<Name>> {
  if (jobsOnPage) return (jobsOnPage[name] as (request: unknown, report: Report) => JobResult<Name>)(request, () => {});
  return new Promise((resolve, reject) => {
    const job: Job = { owner, name, request, report, resolve, reject };
    signal.addEventListener('abort', () => abandon(job, signal.reason));
    submit(job);
  });
}

export function isAnyJobRunning(): boolean {
  return [...workers].some(({ job }) => job);
}
