import { useEffect, useState } from 'react';
import { mostTrees } from '../../../core/laws/simulate.ts';
import type { Tally } from '../../../core/laws/tally.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { exploreLink } from '../../../formats/links/exploreLink.ts';
import type { LawChoice } from '../../../formats/links/lawsLink.ts';
import { tell } from '../../../store/notice.ts';
import { go } from '../../../store/route.ts';
import { JobRunner } from '../../../worker/jobRunner.ts';
import type { JobRequest } from '../../../worker/jobs.ts';
import type { Law } from '../../../worker/laws.ts';
import { barName, sumOver, type Bar } from '../../charts/bars.ts';
import { useJob, type Job } from '../../hooks/useJob.ts';

const runner = new JobRunner();

/** A search should end within seconds, so it draws a tenth of what a simulation may. */
const searched = (n: number): number => Math.ceil(mostTrees(n) / 10);

/** Opens the tally's first tree in the bar, if it has one. */
function openFrom(tally: Tally, { from, to }: Bar, { model, n }: LawChoice): boolean {
  const found = [...tally].find(([value]) => value >= from && value <= to);
  if (found) go(exploreLink({ model, source: { kind: 'seed', model, n, seed: found[1].seed, bias: 1 } }));
  return found !== undefined;
}

export interface Opener {
  open(bar: Bar): void;
  job: Job<unknown>;
}

/** Opens a sampled tree from a bar in Explore. If none has been drawn yet, the worker draws until it meets one. */
export function useOpenTree(law: Law | undefined, seed: number, tally: Tally): Opener {
  const [asked, setAsked] = useState<{ law: Law; bar: Bar; request: JobRequest<'simulate'> }>();
  const search = asked?.law === law ? asked : undefined;
  if (asked && !search) setAsked(undefined);
  const job = useJob(runner, 'simulate', search?.request);
  useEffect(() => {
    if (!search || !job.result || openFrom(job.result, search.bar, search.law)) return;
    tell(`None of ${grouped(search.request.to)} random trees had the value ${barName(search.bar)}.`);
  }, [search, job.result]);
  const open = (bar: Bar): void => {
    if (!law || openFrom(tally, bar, law)) return;
    const { model, parameter, n, exact } = law;
    if (exact && sumOver(bar, (value) => (exact.counts[value] ? 1 : 0)) === 0) {
      return tell(`No tree of this size has the value ${barName(bar)}.`);
    }
    setAsked({ law, bar, request: { model, parameter, n, seed, from: 0, to: searched(n), until: [bar.from, bar.to] } });
  };
  return { open, job: { ...job, cancel: () => setAsked(undefined) } };
}
