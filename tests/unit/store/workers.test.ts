import { expect, test, vi } from 'vitest';
import { createTask } from '../../../src/store/task.ts';
import { JOBS } from '../../../src/worker/jobs.ts';
import { isAnyJobRunning, MOST_WORKERS, runJob, runJobsOnPage } from '../../../src/worker/pool.ts';
import { endJobs, threads } from '../support/fakeWorker.ts';

vi.mock('../../../src/worker/main.ts?worker', () => import('../support/fakeWorker.ts'));

const tick = () => new Promise((resolve) => setTimeout(resolve));

test('many jobs share a few workers, each gets its own answer, and a waiting one can be cancelled', async () => {
  const tasks = Array.from({ length: 40 }, createTask);
  const answers = Promise.allSettled(
    tasks.map(({ turn }, i) => runJob('count', { model: 'strong', n: 3 + (i % 3) }, turn)),
  );
  tasks[39].cancel();
  for (await tick(); isAnyJobRunning(); await tick()) await endJobs();
  const outcomes = (await answers).map(({ value, reason }) => value ?? reason);
  expect(outcomes.pop().name).toBe('AbortError');
  expect(outcomes).toEqual(outcomes.map((_, i) => ['3', '12', '60'][i % 3]));
  expect(threads.size).toBe(MOST_WORKERS);
});

test('while the page prints, a job needs no worker', async () => {
  runJobsOnPage(JOBS);
  const answer = runJob('count', { model: 'weak', n: 4 }, createTask().turn);
  runJobsOnPage(undefined);
  expect([isAnyJobRunning(), await answer]).toEqual([false, '13']);
});
