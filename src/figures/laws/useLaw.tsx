import { createContext, useContext, useMemo, useState } from 'react';
import { LAWS_LINK, type LawChoice, type LawsState } from '../../formats/links/lawsLink.ts';
import type { PageLink } from '../../formats/links/paramTable.ts';
import { isStatistic, STATISTICS } from '../../statistics/all.ts';
import { shownAs } from '../../statistics/laws/all.ts';
import { leaves } from '../../text/words.ts';
import { useJob, type Job } from '../../ui/hooks/useJob.ts';
import { isQuickLaw, law as computeLaw, needsSketch, type Law } from '../../worker/laws.ts';
import { histogramOf, type Histogram } from './histogram.ts';
import { useOpenTree, type Opener } from './useOpenTree.ts';
import { NO_SAMPLE, useSample, type Drawing } from './useSample.ts';

/** The link of Laws, with the parameter under the name that its model has a law for. */
export const LAW_LINK: PageLink<LawsState> = {
  ...LAWS_LINK,
  read(params) {
    const { value, refusal } = LAWS_LINK.read(params);
    const { model, parameter } = value;
    if (isStatistic(parameter)) return { value: { ...value, parameter: shownAs(model, parameter) }, refusal };
    return {
      value: { ...value, parameter: 'internalNodes' },
      refusal: 'This part shows a single statistic. For a formula, use part=triangle.',
    };
  },
};

/** What stands in the place of a law or its reason while the link hides them. */
export const HIDDEN = <p className="hint">The law and its reason are hidden, for you to find.</p>;

export function titleOf({ model, parameter, n }: LawChoice): string {
  return `${STATISTICS[parameter].title} in ${model} trees with ${leaves(n)}`;
}

/** A law with the trees drawn against it, and the jobs that work on them. */
export interface LawWork {
  shown?: Histogram;
  job: Job<Law>;
  drawing: Drawing;
  opener: Opener;
}

/** The page of Laws works a law out once, for all of its figures. */
export const LawContext = createContext<LawWork | undefined>(undefined);

/** Gives the page's law if there is one, and otherwise works one out. */
export function useLaw(state: LawsState, alone?: boolean): LawWork {
  const { model, parameter, n, seed, printed, hide } = state;
  const shared = useContext(LawContext);
  const idle = shared !== undefined;
  const choice = idle ? undefined : { model, parameter, n };
  // Alone, a quick law needs no worker, so that it is ready for a slide or a printer.
  const job = useJob('law', choice, alone && isQuickLaw(state) && computeLaw);
  const sketch = useJob('law', choice && needsSketch(choice) ? { ...choice, sketch: true } : undefined).result;
  // The last law stays, under its own title, while the next is computed. Otherwise the page would flash.
  const [last, setLast] = useState<Law>();
  if (job.result && job.result !== last) setLast(job.result);
  const latest = job.state === 'running' ? (sketch ?? last) : job.result;
  const law = useMemo(() => latest && { ...latest, hidden: hide }, [latest, hide]);
  const drawing = useSample(idle ? { ...state, trees: 0 } : state, alone);
  const sample = job.result ? drawing.sample : NO_SAMPLE;
  const shown = useMemo(() => law && histogramOf(law, sample, printed), [law, sample, printed]);
  const opener = useOpenTree(law, seed, sample.tally);
  return shared ?? { shown, job, drawing, opener };
}
