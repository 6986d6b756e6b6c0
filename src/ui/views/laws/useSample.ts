import { useEffect, useMemo, useState } from 'react';
import { merged, type Tally } from '../../../core/laws/tally.ts';
import type { LawsState } from '../../../formats/links/lawsLink.ts';
import { prefersStillness } from '../../../store/theme.ts';
import { JobRunner } from '../../../worker/jobRunner.ts';
import { useJob, type Job } from '../../hooks/useJob.ts';

/** The first `trees` trees of a simulation. */
export interface Sample {
  trees: number;
  tally: Tally;
}

export const NO_SAMPLE: Sample = { trees: 0, tally: new Map() };

const runner = new JobRunner();
const FRAME_MS = 60;
const LEAVES_A_BATCH = 2_000_000;

/** Batches grow with the sample, so that the eye can follow the histogram as it settles. */
function batchAfter(done: number, n: number): number {
  const most = Math.max(1, Math.floor(LEAVES_A_BATCH / n));
  return prefersStillness() ? most : Math.min(most, Math.ceil(done / 2) + 3);
}

/** Draws the state's trees in the worker. A larger count carries on from the trees already drawn. */
export function useSample({ model, parameter, n, seed, trees }: LawsState): { sample: Sample; job: Job<unknown> } {
  const of = [model, parameter, n, seed].join();
  const [kept, setKept] = useState({ of, sample: NO_SAMPLE });
  const fits = kept.of === of && kept.sample.trees <= trees;
  if (!fits) setKept({ of, sample: NO_SAMPLE });
  const sample = fits ? kept.sample : NO_SAMPLE;
  const from = sample.trees;
  const to = Math.min(trees, from + batchAfter(from, n));
  const request = useMemo(
    () => (from < to ? { model, parameter, n, seed, from, to } : undefined),
    [model, parameter, n, seed, from, to],
  );
  const job = useJob(runner, 'simulate', request);
  const batch = job.result;
  useEffect(() => {
    if (!batch) return;
    const keep = (): void => setKept({ of, sample: { trees: to, tally: merged(sample.tally, batch) } });
    const timer = setTimeout(keep, (to - from) * n < LEAVES_A_BATCH / 2 ? FRAME_MS : 0);
    return () => clearTimeout(timer);
  }, [batch, of, n, from, to, sample]);
  return { sample, job: { ...job, state: batch ? 'running' : job.state, progress: trees ? from / trees : 0 } };
}
