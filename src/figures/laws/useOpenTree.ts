import { useEffect, useState } from 'react';
import type { Tally } from '../../core/laws/tally.ts';
import { exploreLink, type TreeSpec } from '../../formats/links/exploreLink.ts';
import { LAWS } from '../../statistics/laws/all.ts';
import { exampleWithin, occursWithin } from '../../statistics/shared/distribution.ts';
import { mostTrees, type Simulation } from '../../statistics/shared/simulate.ts';
import { explore } from '../../store/explore.ts';
import { tell } from '../../store/notice.ts';
import type { Pane } from '../../store/pane.ts';
import { show } from '../../store/stage/showTree.ts';
import { inlineParams } from '../../store/treeLink.ts';
import { barName, sumOver, type Bar } from '../../ui/charts/bars.ts';
import { useJob, type Job } from '../../ui/hooks/useJob.ts';
import { usePane } from '../../ui/hooks/usePane.ts';
import type { Law } from '../../worker/laws.ts';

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
export function useOpenTree(law: Law | undefined, seed: number, tally: Tally): Opener {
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
