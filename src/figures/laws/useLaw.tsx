import { createContext, useContext, useEffect, useMemo, useState } from 'react';
import type { Tally } from '../../core/laws/tally.ts';
import { leaves } from '../../core/words.ts';
import { exploreLink, type TreeSpec } from '../../formats/links/exploreLink.ts';
import { LAWS_LINK, type LawChoice, type LawsState } from '../../formats/links/lawsLink.ts';
import type { PageLink } from '../../formats/links/paramTable.ts';
import { isStatistic, STATISTICS } from '../../statistics/all.ts';
import { LAWS, shownAs } from '../../statistics/laws/all.ts';
import { exampleWithin, occursWithin } from '../../statistics/shared/distribution.ts';
import { mostTrees, type Simulation } from '../../statistics/shared/simulate.ts';
import { explore } from '../../store/explore.ts';
import { tell } from '../../store/notice.ts';
import type { Pane } from '../../store/route.ts';
import { show } from '../../store/stage/showTree.ts';
import { inlineParams } from '../../store/treeLink.ts';
import { barName, sumOver, type Bar } from '../../ui/charts/bars.ts';
import { useJob, type Job } from '../../ui/hooks/useJob.tsx';
import { usePane } from '../../ui/hooks/usePane.ts';
import { isQuickLaw, law as computeLaw, needsSketch, type Law } from '../../worker/laws.ts';
import { histogramOf, type Histogram } from './histogram.ts';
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

/** A search should end within seconds, so it draws a tenth of what a simulation may. */
const searched = (n: number): number => Math.ceil(mostTrees(n) / 10);

/** Opens the first of the tallied trees that lies in the bar, and says whether there was one. */
function openDrawn({ go }: Pane, bar: Bar, { model, n, sampled }: Law, tally: Tally): boolean {
  const found = [...tally, ...(sampled?.tally ?? [])].find(([value]) => value >= bar.from && value <= bar.to);
  if (found) go(exploreLink({ model, source: { kind: 'seed', model, n, seed: found[1].seed, bias: 1 } }));
  return found !== undefined;
}

/** Opens a tree that is made to have a value in the bar. It may be too large for a link. */
async function openExample({ go, steps }: Pane, bar: Bar, { model, parameter, n, examples }: Law): Promise<void> {
  const tree = examples ? examples[bar.from] : exampleWithin(parameter, n, bar);
  const certain = examples || LAWS[parameter]?.example;
  if (!tree) return tell(`No tree of this size ${certain ? 'has' : 'was found with'} the value ${barName(bar)}.`);
  const spec: TreeSpec = { model, source: { kind: 'given', tree } };
  if (inlineParams(spec)) go(exploreLink(spec));
  else if (steps) return tell('A tree with that value is too large to open in a figure.');
  else if (!(await show(explore, spec))) return;
  tell(`This tree was built to have the value ${barName(bar)}. It is not a random one.`);
}

/** Whether a search may well meet the bar. */
function isWorthSearching(bar: Bar, { parameter, n, exact, sketch, sampled }: Law): boolean {
  if (sampled) return true;
  const chances = exact?.probabilities ?? sketch;
  return chances ? sumOver(bar, (value) => chances[value]) * searched(n) >= 1 : occursWithin(parameter, n, bar);
}

export interface Opener extends Job<unknown> {
  open(bar: Bar): void;
}

/** Opens a tree from a bar in Explore: one that was drawn, or else one that the worker meets, or else one made to fit. */
function useOpenTree(law: Law | undefined, seed: number, tally: Tally): Opener {
  const pane = usePane();
  const [asked, setAsked] = useState<{ law: Law; bar: Bar; request: Simulation }>();
  const search = asked?.law === law ? asked : undefined;
  if (asked && !search) setAsked(undefined);
  const job = useJob('simulate', search?.request);
  useEffect(() => {
    if (search && job.result && !openDrawn(pane, search.bar, search.law, job.result))
      void openExample(pane, search.bar, search.law);
  }, [pane, search, job.result]);
  const open = (bar: Bar): void => {
    if (!law || openDrawn(pane, bar, law, tally)) return;
    if (!isWorthSearching(bar, law)) return void openExample(pane, bar, law);
    const { model, parameter, n } = law;
    setAsked({ law, bar, request: { model, parameter, n, seed, from: 0, to: searched(n), until: [bar.from, bar.to] } });
  };
  return { ...job, open, cancel: () => setAsked(undefined) };
}
