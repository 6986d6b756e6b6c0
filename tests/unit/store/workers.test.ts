import { expect, test, vi } from 'vitest';
import { Cancelled, JobRunner, runJobsOnPage } from '../../../src/worker/jobRunner.ts';
import { JOBS } from '../../../src/worker/jobs.ts';
import { isAnyJobRunning, MOST_WORKERS } from '../../../src/worker/pool.ts';
import { endJobs, threads } from '../support/fakeWorker.ts';

vi.mock('../../../src/worker/main.ts?worker', () => import('../support/fakeWorker.ts'));

const tick = () => new Promise((resolve) => setTimeout(resolve));

test('many jobs share a few workers, each gets its own answer, and a waiting one can be cancelled', async () => {
  const runners = Array.from({ length: 40 }, () => new JobRunner());
  const answers = Promise.allSettled(
    runners.map((runner, i) => runner.run('count', { model: 'strong', n: 3 + (i % 3) })),
  );
  runners[39].cancel();
  for (await tick(); isAnyJobRunning(); await tick()) await endJobs();
  const outcomes = (await answers).map(({ value, reason }) => value ?? reason);
  expect(outcomes.pop()).toBeInstanceOf(Cancelled);
  expect(outcomes).toEqual(outcomes.map((_, i) => ['3', '12', '60'][i % 3]));
  expect(threads.size).toBe(MOST_WORKERS);
});

test('while the page prints, a job needs no worker', async () => {
  runJobsOnPage(JOBS);
  const answer = new JobRunner().run('count', { model: 'weak', n: 4 });
  runJobsOnPage(undefined);
  expect([isAnyJobRunning(), await answer]).toEqual([false, '13']);
});
