import { useEffect, useState } from 'react';
import { MAX_SVG_LEAVES } from '../../core/indexed/sight.ts';
import { merged, type Tally } from '../../core/laws/tally.ts';
import type { LawsState } from '../../formats/links/lawsLink.ts';
import { simulate } from '../../statistics/shared/simulate.ts';
import { prefersStillness } from '../../store/stage/frames.ts';
import { useJob, type Job } from '../../ui/hooks/useJob.tsx';

/** The first `trees` trees of a simulation. */
export interface Sample {
  trees: number;
  tally: Tally;
}

export const NO_SAMPLE: Sample = { trees: 0, tally: new Map() };

export interface Drawing extends Job<unknown> {
  sample: Sample;
  /** The number, from 1, of the latest tree. While it is on its way to its bar alone, `fallMs` is how long that takes. */
  latest: number;
  fallMs?: number;
}

const FRAME_MS = 60;
const LEAVES_A_BATCH = 2_000_000;
/** The first trees after a press fall one by one, each faster than the last. */
const FALLS_MS = [800, 450, 250, 140];

/** Batches then grow, so that the eye can follow the histogram as it settles. */
function batchAfter(done: number, n: number): number {
  const most = Math.max(1, Math.floor(LEAVES_A_BATCH / n));
  return prefersStillness() ? most : done < FALLS_MS.length ? 1 : Math.min(most, Math.ceil(done / 2));
}

/** Draws the trees in the worker. A larger count carries on from the trees already drawn. */
export function useSample({ model, parameter, n, seed, trees }: LawsState, alone?: boolean): Drawing {
  const of = [model, parameter, n, seed].join();
  // `since` is how many had been drawn when drawing last came to rest.
  const start = (): { of: string; sample: Sample; since: number } => {
    if (!alone || trees * n > LEAVES_A_BATCH) return { of, sample: NO_SAMPLE, since: 0 };
    // The trees that a figure starts with, or steps back to, are there at once if they are few.
    return { of, sample: { trees, tally: simulate({ model, parameter, n, seed, from: 0, to: trees }) }, since: trees };
  };
  const [kept, setKept] = useState(start);
  const fits = kept.of === of && kept.sample.trees <= trees;
  if (!fits) setKept(start());
  const { sample, since } = fits ? kept : { sample: NO_SAMPLE, since: 0 };
  const from = sample.trees;
  const to = Math.min(trees, from + batchAfter(from - since, n));
  const job = useJob('simulate', from < to ? { model, parameter, n, seed, from, to } : undefined);
  const batch = job.result;
  const fallMs = batch && !prefersStillness() && n <= MAX_SVG_LEAVES ? FALLS_MS[from - since] : undefined;
  useEffect(() => {
    if (!batch) return;
    const keep = (): void =>
      setKept({ of, sample: { trees: to, tally: merged(sample.tally, batch) }, since: to === trees ? to : since });
    const timer = setTimeout(keep, fallMs ?? ((to - from) * n < LEAVES_A_BATCH / 2 ? FRAME_MS : 0));
    return () => clearTimeout(timer);
  }, [batch, of, n, from, to, trees, sample, since, fallMs]);
  const progress = trees ? from / trees : 0;
  return { ...job, state: batch ? 'running' : job.state, progress, sample, fallMs, latest: batch ? to : from };
}
