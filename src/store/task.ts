// The state of any work that takes time: a worker's job, the next tree, a file to export, or hand-ins to mark.
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Turn } from '../core/report.ts';
import { messageOf } from '../text/failure.ts';

export interface TaskState<Result> {
  state: 'idle' | 'running' | 'done' | 'cancelled' | 'failed';
  /** The request that started the work, so that a caller can tell an outdated result from the current one. */
  request?: unknown;
  /** From 0 to 1, if the work reports its progress. */
  progress?: number;
  result?: Result;
  refusal?: string;
}

export interface Task<Result> extends StoreApi<TaskState<Result>> {
  turn: Turn;
  /** Aborts any running work and starts new work. Resolves to undefined if the new work fails or is aborted. */
  run(work: (turn: Turn) => Result | Promise<Result>, request?: unknown): Promise<Result | undefined>;
  cancel(): void;
}

/** A fresh reason would capture the stack, whose closures would keep the cancelled work’s tree in memory. */
const ABORTED = new DOMException('The work was cancelled.', 'AbortError');

export function createTask<Result>(): Task<Result> {
  const store = createStore<TaskState<Result>>(() => ({ state: 'idle' }));
  let controller = new AbortController();
  const task: Task<Result> = {
    ...store,
    turn: { report() {}, signal: controller.signal },
    async run(work, request) {
      controller.abort(ABORTED);
      const { signal } = (controller = new AbortController());
      const set = (state: TaskState<Result>): void =>
        void (signal.aborted || store.setState({ ...state, request }, true));
      task.turn = { signal, report: (progress) => set({ state: 'running', progress }) };
      set({ state: 'running' });
      try {
        const result = await work(task.turn);
        set({ state: 'done', result });
        return signal.aborted ? undefined : result;
      } catch (error) {
        if (!signal.aborted) set({ state: 'failed', refusal: messageOf(error) });
      }
    },
    cancel() {
      controller.abort(ABORTED);
      if (store.getState().state === 'running') store.setState({ state: 'cancelled', progress: undefined });
    },
  };
  return task;
}

/** Yields to the event loop during long work. A timer would be throttled to one a second in a hidden tab. */
export function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
}
