// Stands in for the worker's thread. It runs the real jobs behind the real messages, but only when a test says so.
import { expose } from 'comlink';
import { JOBS } from '../../../src/worker/jobs.ts';

export const threads = new Set();

export default class FakeWorker extends EventTarget {
  inside = new EventTarget();
  job;

  constructor() {
    super();
    threads.add(this);
    const run = (name, request) =>
      new Promise((resolve, reject) => {
        const finish = async () => ({ result: await JOBS[name](request, () => {}) });
        this.job = { finish: () => finish().then(resolve, reject), fail: reject };
      });
    // Like a real thread, it may have answered just before it was stopped.
    expose(run, Object.assign(this.inside, { postMessage: (data) => this.say(data) }));
    queueMicrotask(() => this.say({}));
  }

  say(data) {
    this.dispatchEvent(new MessageEvent('message', { data }));
  }

  postMessage(data) {
    this.inside.dispatchEvent(new MessageEvent('message', { data }));
  }

  terminate() {
    this.stopped = true;
  }
}

/** Ends every job that is waiting, even on threads that were stopped. Returns whether there was one. */
export async function endJobs(end = (job) => job.finish()) {
  const waiting = [...threads].filter((thread) => thread.job);
  for (const thread of waiting.toReversed()) {
    const { job } = thread;
    thread.job = undefined;
    await end(job, thread);
  }
  return waiting.length > 0;
}
