// A few workers serve the whole page, however many figures it has. A job waits while all of them are busy.
import { wrap, type Remote } from 'comlink';
import { InputError } from '../core/inputError.ts';
import type { Report } from '../core/report.ts';
import { NOT_LOADED } from '../text/failure.ts';
import type { RunJob } from './main.ts';
import JobWorker from './main.ts?worker';

export const MOST_WORKERS = 6;
/** An idle worker is stopped after this long, to free its caches, which may hold a whole file. */
const IDLE_MS = 30_000;
const DIED =
  'The background work stopped before it finished, perhaps for lack of memory. Try again, or try a smaller size.';

/** A job that wants a worker, or has one. */
export interface Borrower {
  start(worker: PooledWorker): void;
  fail(error: unknown): void;
  report?: Report;
}

export interface PooledWorker {
  thread: Worker;
  run: Remote<RunJob>;
  borrower?: Borrower;
  idleTimer?: ReturnType<typeof setTimeout>;
}

const workers = new Set<PooledWorker>();
const waiting = new Set<Borrower>();

function startWorker(): PooledWorker {
  const thread = new JobWorker();
  const worker: PooledWorker = { thread, run: wrap<RunJob>(thread) };
  let started = false;
  thread.addEventListener('message', ({ data }: MessageEvent<{ progress?: number }>) => {
    started = true;
    if (data.progress !== undefined) worker.borrower?.report?.(data.progress);
  });
  for (const type of ['error', 'messageerror']) {
    thread.addEventListener(type, (event) => {
      event.preventDefault();
      worker.borrower?.fail(new InputError(started ? DIED : NOT_LOADED));
      stop(worker);
    });
  }
  workers.add(worker);
  return worker;
}

function serveNext(): void {
  const [next] = waiting;
  if (next && waiting.delete(next)) borrow(next);
}

function stop(worker: PooledWorker): void {
  worker.thread.terminate();
  worker.borrower = undefined;
  if (workers.delete(worker)) serveNext();
}

/** Starts a job now or in its turn. It gets the `familiar` worker if that is idle, as its caches may be of use. */
export function borrow(borrower: Borrower, familiar?: PooledWorker): void {
  const idle = [...workers].filter((worker) => !worker.borrower);
  if (idle.length === 0 && workers.size >= MOST_WORKERS) return void waiting.add(borrower);
  const worker = idle.find((one) => one === familiar) ?? idle[0] ?? startWorker();
  clearTimeout(worker.idleTimer);
  worker.borrower = borrower;
  borrower.start(worker);
}

/** Frees the worker of a job that has ended. */
export function giveBack(worker: PooledWorker): void {
  worker.borrower = undefined;
  worker.idleTimer = setTimeout(() => stop(worker), IDLE_MS);
  serveNext();
}

/** Takes a job out of the queue, or terminates its worker, since a busy worker cannot read messages. */
export function withdraw(borrower: Borrower): void {
  waiting.delete(borrower);
  for (const worker of workers) if (worker.borrower === borrower) stop(worker);
}

export function isAnyJobRunning(): boolean {
  return [...workers].some(({ borrower }) => borrower);
}
