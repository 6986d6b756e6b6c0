import { useContext, useMemo, useState, type ReactNode } from 'react';
import { checkLaws, lawsLink, readLaws, type Change } from '../../../formats/links/lawsLink.ts';
import { damaged } from '../../../formats/links/lenient.ts';
import { STATISTICS } from '../../../statistics/all.ts';
import { shownAs, statementOf } from '../../../statistics/laws/all.ts';
import { counted } from '../../../text/words.ts';
import { isQuickLaw, law as computeLaw, needsSketch, type Law } from '../../../worker/laws.ts';
import { bringIntoSight } from '../../browser/bringIntoSight.ts';
import { useJob } from '../../hooks/useJob.ts';
import { SlideTitleContext, useLink, usePane, usePart, useSteps } from '../../hooks/usePane.ts';
import { useTitle } from '../../hooks/useTitle.ts';
import { Part } from '../../parts/Part.tsx';
import { Button } from '../../widgets/Button.tsx';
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
import { stepped, stepsOf } from './steps.ts';
import { Trend } from './Trend.tsx';
import { useOpenTree } from './useOpenTree.ts';
import { NO_SAMPLE, useSample } from './useSample.ts';
import { Verdict } from './Verdict.tsx';
import { WhyCard } from './WhyCard.tsx';
import './laws.css';
import './figures.css';
import './parts.css';

const TREND = 'Mean and variance as trees grow';

export default function Laws(): ReactNode {
  const { params } = useLink();
  const { record } = usePane();
  const part = usePart('laws');
  const { value: linked, refusal } = useMemo(() => readLaws(params), [params]);
  const step = useSteps(part ? stepsOf(part, linked) : 0);
  const state = { ...stepped(linked, part, step), parameter: shownAs(linked.model, linked.parameter) };
  const { model, parameter, n, printed } = state;
  const { trees } = linked;
  const change: Change = (changes, entry = 'push') => {
    const next = { ...linked, ...changes };
    checkLaws(next);
    record(lawsLink(next), entry);
  };

  useTitle(titleOf(state), 'Laws');

  const choice = useMemo(() => ({ model, parameter, n }), [model, parameter, n]);
  const needed = part !== 'law' && part !== 'why' && part !== 'comparison';
  const job = useJob('law', needed ? choice : undefined, part && isQuickLaw(choice) && computeLaw);
  const sketch = useJob(
    'law',
    useMemo(() => (needed && needsSketch(choice) ? { ...choice, sketch: true } : undefined), [needed, choice]),
  ).result;
  // The last law stays, under its own title, while the next is computed. Otherwise the page would flash.
  const [last, setLast] = useState<Law>();
  if (job.result && job.result !== last) setLast(job.result);
  const law = job.state === 'running' ? (sketch ?? last) : job.result;
  const drawing = useSample(state, part !== undefined);
  const sample = job.result ? drawing.sample : NO_SAMPLE;
  const opener = useOpenTree(law, state.seed, sample.tally);
  const bars = useMemo(() => law && barsOfLaw(law, sample.tally, printed), [law, sample, printed]);
  const shown = law && bars && { law, bars, sample, printed, onOpen: opener.open };
  const titled = law ?? choice;
  const repeated = useContext(SlideTitleContext) === titleOf(titled);
  // Cancel keeps the trees drawn so far, and the link says how many.
  const stop = (): void => change({ trees: Math.max(0, drawing.sample.trees - (state.trees - trees)) }, 'replace');
  // The chart that changes may be out of sight of the control.
  const drawMore = (more: number): void => {
    change({ trees: trees + more }, 'replace');
    if (!part) bringIntoSight(document.querySelector('.laws-hero .chart'));
  };
  const plotPrinted = (next: boolean): void => {
    change({ printed: next }, 'replace');
    if (next) bringIntoSight(document.querySelector(law?.printed ? '.laws-hero' : '.laws-trend'));
  };

  const cards = {
    chart: (
      <section className="card laws-card laws-wide laws-hero" aria-label={titleOf(titled)}>
        <div className="laws-heading">
          {!repeated && <h2>{titleOf(titled)}</h2>}
          <p className="serif page-only">{statementOf(titled.model, titled.parameter).meaning}</p>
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
        <div className="busy-box laws-status" data-sketch={law?.sketch && ''}>
          <JobStatus job={job} label={law?.sketch ? 'Counting the exact digits' : 'Counting'} />
          <JobStatus job={opener.job} label="Looking for such a tree" />
        </div>
        <DrawButtons key={n} verb="Draw" counts={[1, 100, 100_000]} usual={100} onDraw={drawMore}>
          {drawing.job.state === 'idle' && trees > 0 && (
            <Button bare onClick={() => change({ trees: 0 })}>
              Clear
            </Button>
          )}
          <JobStatus job={{ ...drawing.job, cancel: stop }} label="Drawing" />
          {part && sample.trees > 0 && <span className="hint">{counted(sample.trees, 'tree')} drawn</span>}
        </DrawButtons>
        {law && !law.sketch && !part && <Verdict law={law} sample={sample} busy={drawing.job.state === 'running'} />}
      </section>
    ),
    law: (
      <StatementCard {...titled} step={step}>
        {!part && (
          <Check checked={printed} onChange={plotPrinted}>
            Plot the printed formula beside the exact values
          </Check>
        )}
      </StatementCard>
    ),
    table: shown && !law.sketch && <LawTable {...shown} short={part !== undefined} />,
    why: <WhyCard {...titled} step={step} />,
    trend: law && (
      <section className="card laws-card laws-wide laws-trend" aria-label={TREND}>
        <h2>{part ? `${STATISTICS[parameter].title} in ${model} trees, as they grow` : TREND}</h2>
        <Trend law={law} printed={printed} />
      </section>
    ),
    comparison: <ComparisonCard state={state} change={change} step={step} />,
  };
  if (part)
    return (
      <Part name={part} step={step} grow={part === 'law' ? [0.75, 1.5] : undefined}>
        {cards[part] || <JobStatus job={job} label="Counting" />}
      </Part>
    );
  return (
    <main className="laws">
      <Controls state={state} change={change} />
      <div className="laws-cards" aria-busy={job.state === 'running'}>
        {refusal && <Refusal className="laws-wide">{damaged(refusal)}</Refusal>}
        {cards.chart}
        {cards.law}
        {cards.table}
        {cards.why}
        {cards.trend}
        {cards.comparison}
      </div>
    </main>
  );
}
