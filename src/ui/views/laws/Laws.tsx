import { useMemo, useState, type ReactNode } from 'react';
import { checkLaws, lawsLink, readLaws, type Change } from '../../../formats/links/lawsLink.ts';
import { damaged } from '../../../formats/links/lenient.ts';
import { record, useRoute } from '../../../store/route.ts';
import { needsSketch, type Law } from '../../../worker/laws.ts';
import { bringIntoSight } from '../../browser/bringIntoSight.ts';
import { useJob } from '../../hooks/useJob.ts';
import { useTitle } from '../../hooks/useTitle.ts';
import { Check } from '../../widgets/Check.tsx';
import { JobStatus } from '../../widgets/JobStatus.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import { ComparisonCard } from './ComparisonCard.tsx';
import { Controls } from './Controls.tsx';
import { DrawButtons } from './DrawButtons.tsx';
import { barsOfLaw } from './lawBars.ts';
import { LawChart, titleOf } from './LawChart.tsx';
import { LawTable } from './LawTable.tsx';
import { StatementCard } from './StatementCard.tsx';
import { STATEMENTS } from './statements.ts';
import { Trend } from './Trend.tsx';
import { useOpenTree } from './useOpenTree.ts';
import { NO_SAMPLE, useSample } from './useSample.ts';
import { Verdict } from './Verdict.tsx';
import { WhyCard } from './WhyCard.tsx';
import './laws.css';
import './figures.css';

export default function Laws(): ReactNode {
  const params = useRoute((route) => route.params);
  const { value: state, refusal } = useMemo(() => readLaws(params), [params]);
  const { model, parameter, n, trees, printed } = state;
  const change: Change = (changes, entry = 'push') => {
    const next = { ...state, ...changes };
    checkLaws(next);
    record(lawsLink(next), entry);
  };

  useTitle(titleOf(state), 'Laws');

  const choice = useMemo(() => ({ model, parameter, n }), [model, parameter, n]);
  const job = useJob('law', choice);
  const sketch = useJob(
    'law',
    useMemo(() => (needsSketch(choice) ? { ...choice, sketch: true } : undefined), [choice]),
  ).result;
  // The last law stays, under its own title, while the next is computed. Otherwise the page would flash.
  const [last, setLast] = useState<Law>();
  if (job.result && job.result !== last) setLast(job.result);
  const law = job.state === 'running' ? (sketch ?? last) : job.result;
  const drawing = useSample(state);
  const sample = job.result ? drawing.sample : NO_SAMPLE;
  const opener = useOpenTree(law, state.seed, sample.tally);
  const bars = useMemo(() => law && barsOfLaw(law, sample.tally, printed), [law, sample, printed]);
  const shown = law && bars && { law, bars, sample, printed, onOpen: opener.open };
  const titled = law ?? choice;
  // Cancel keeps the trees drawn so far, and the link says how many.
  const stop = (): void => change({ trees: drawing.sample.trees }, 'replace');
  // The chart that changes may be out of sight of the control.
  const drawMore = (more: number): void => {
    change({ trees: trees + more }, 'replace');
    bringIntoSight(document.querySelector('.laws-hero .chart'));
  };
  const plotPrinted = (next: boolean): void => {
    change({ printed: next }, 'replace');
    if (next)
      bringIntoSight(document.querySelector(`[aria-labelledby="${law?.printed ? 'laws-title' : 'laws-trend'}"]`));
  };

  return (
    <main className="laws">
      <Controls state={state} change={change} />
      <div className="laws-cards" aria-busy={job.state === 'running'}>
        {refusal && <Refusal className="laws-wide">{damaged(refusal)}</Refusal>}
        <section className="card laws-card laws-wide laws-hero" aria-labelledby="laws-title">
          <div className="laws-heading">
            <h2 id="laws-title">{titleOf(titled)}</h2>
            <p className="serif">{STATEMENTS[titled.model][titled.parameter].meaning}</p>
          </div>
          {shown ? (
            <LawChart
              {...shown}
              seed={state.seed}
              latest={job.result ? drawing.latest : 0}
              fallMs={job.result && drawing.fallMs}
            />
          ) : (
            <div className="chart" />
          )}
          <div className="laws-status" data-sketch={law?.sketch && ''}>
            <JobStatus job={job} label={law?.sketch ? 'Counting the exact digits' : 'Counting'} />
            <JobStatus job={opener.job} label="Looking for such a tree" />
          </div>
          <DrawButtons key={n} verb="Draw" counts={[1, 100, 100_000]} usual={100} onDraw={drawMore}>
            {drawing.job.state === 'idle' && trees > 0 && (
              <button type="button" className="button bare" onClick={() => change({ trees: 0 })}>
                Clear
              </button>
            )}
            <JobStatus job={{ ...drawing.job, cancel: stop }} label="Drawing" />
          </DrawButtons>
          {law && !law.sketch && <Verdict law={law} sample={sample} busy={drawing.job.state === 'running'} />}
        </section>
        <StatementCard {...titled}>
          <Check checked={printed} onChange={plotPrinted}>
            Plot the printed formula beside the exact values
          </Check>
        </StatementCard>
        {shown && !law.sketch && <LawTable {...shown} />}
        <WhyCard {...titled} />
        {law && (
          <section className="card laws-card laws-wide" aria-labelledby="laws-trend">
            <h2 id="laws-trend">Mean and variance as trees grow</h2>
            <Trend law={law} printed={printed} />
          </section>
        )}
        <ComparisonCard state={state} change={change} />
      </div>
    </main>
  );
}
