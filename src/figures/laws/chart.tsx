import Fraction from 'fraction.js';
import { useCallback, useMemo, useRef, type ReactNode } from 'react';
import { indexTree } from '../../core/indexed/indexedTree.ts';
import { MAX_SVG_LEAVES } from '../../core/indexed/sight.ts';
import { momentsOfTally } from '../../core/laws/tally.ts';
import { sample as sampleTree } from '../../core/models/model.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { total } from '../../core/numbers/total.ts';
import type { LawsState } from '../../formats/links/lawsLink.ts';
import { valueOf } from '../../statistics/all.ts';
import { MAX_ENUMERATED } from '../../core/models/everyTree.ts';
import { knownLaw } from '../../statistics/laws/all.ts';
import { maxDistributed } from '../../statistics/shared/distribution.ts';
import { mostTrees, seedOfTree } from '../../statistics/shared/simulate.ts';
import { TreeView } from '../../statistics/shared/treeView.ts';
import { decimal, fileName } from '../../text/numbers.ts';
import { counted } from '../../text/words.ts';
import { bringIntoSight } from '../../ui/browser/bringIntoSight.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { Button } from '../../ui/widgets/Button.tsx';
import { JobStatus } from '../../ui/widgets/JobStatus.tsx';
import { Subscripted } from '../../ui/widgets/Subscripted.tsx';
import { revealedLaw, type Law } from '../../worker/laws.ts';
import { defineFigure, type PictureProps } from '../figure.ts';
import { DrawButtons } from './DrawButtons.tsx';
import { DrawnTree } from './DrawnTree.tsx';
import { lawPlot } from './lawPlot.ts';
import { LAW_LINK, titleOf, WithLaw, type LawOnShow, type LawWork } from './useLaw.tsx';
import type { Drawing } from './useSample.ts';
import styles from './laws.module.css';

/** How many trees each step has drawn, on top of the link’s own. */
const DRAWS = [0, 1, 2, 100, 10_000];

const LONGEST_FRACTION = 24;
/** Past this size the counts are too long to cancel quickly. */
const MOST_CANCELLED = 50;

/** The mean as a fraction, where that is short. */
function meanFraction({ exact, n }: Law): string | undefined {
  if (!exact || n > MOST_CANCELLED) return undefined;
  const mean = new Fraction(total(exact.counts.map((count, k) => count * BigInt(k))), total(exact.counts));
  return mean.d > 1n && mean.toFraction().length <= LONGEST_FRACTION ? mean.toFraction() : undefined;
}

function inexactText(law: Law): string {
  const { sampled } = law;
  if (sampled)
    return `At this size the bars, mean and variance are estimated from ${counted(sampled.trees, 'random tree')}.`;
  const bars = revealedLaw(law)?.asymptotics.law
    ? 'the chart shows the limit law, and any bars are simulated'
    : 'and bars come only from the trees you draw';
  return `At this size the mean and variance are still exact, ${bars}.`;
}

function LawChart({
  law,
  bars,
  sample,
  printed,
  onOpen,
  seed,
  latest,
  fallMs,
  brief,
}: LawOnShow & Omit<Drawing, 'job'> & { seed: number; brief: boolean }): ReactNode {
  const { model, parameter, n } = law;
  const draw = useCallback(
    (width: number, height: number) => lawPlot(law, bars, sample, printed, width, height),
    [law, bars, sample, printed],
  );
  const indexed = useMemo(
    () =>
      n <= MAX_SVG_LEAVES
        ? indexTree(model, sampleTree(model, n, { seed: seedOfTree(seed, Math.max(latest - 1, 0)) }))
        : undefined,
    [model, n, seed, latest],
  );
  const falling =
    indexed && fallMs ? { key: latest, x: valueOf(parameter, new TreeView(indexed.tree)), ms: fallMs } : undefined;
  const drawn = sample.trees > 0 ? momentsOfTally(sample.tally) : undefined;
  const fraction = meanFraction(law);
  return (
    <>
      <dl className={styles.moments}>
        {(['mean', 'variance'] as const).map((moment) => (
          <div key={moment}>
            <dt>
              {law.sampled ? 'Estimated' : 'Exact'} {moment}
            </dt>
            <dd data-testid={moment}>
              <Subscripted text={decimal(law[moment])} />
            </dd>
            {moment === 'mean' && fraction && <dd data-testid="mean-fraction">= {fraction}</dd>}
            <dd className="hint">
              {drawn && !Number.isNaN(drawn[moment]) && `${moment} drawn ${decimal(drawn[moment])}`}
            </dd>
          </div>
        ))}
      </dl>
      {!law.exact && !law.sketch && !(brief && law.sampled) && (
        <p className="hint">
          The exact distribution stops at {grouped(maxDistributed(model, parameter))} leaves. {inexactText(law)}
        </p>
      )}
      <div className={styles.stage}>
        <Chart
          falling={falling}
          title={titleOf(law)}
          file={fileName(model, parameter, n)}
          caution="It holds the chart alone, without the mean, the variance or the tree beside it."
          draw={draw}
          onPick={(x) => onOpen(bars.findLast(({ from }) => from - 0.5 <= x) ?? bars[0])}
        />
        {indexed && <DrawnTree law={law} indexed={indexed} number={latest} />}
      </div>
    </>
  );
}

function ChartAndDraws({
  state,
  step,
  change,
  shown,
  job,
  drawing,
  opener,
}: PictureProps<LawsState> & LawWork): ReactNode {
  const { n, seed, trees } = state;
  const sketch = shown?.law.sketch;
  const ref = useRef<HTMLDivElement>(null);
  const drawMore = (more: number): void => {
    change({ trees: trees + more }, 'replace');
    bringIntoSight(ref.current!.parentElement!.querySelector('[role=img]'));
  };
  // Cancel keeps the trees drawn so far, and the link says how many.
  const stop = (): void => change({ trees: drawing.sample.trees }, 'replace');
  return (
    <>
      {shown ? (
        <LawChart
          {...shown}
          seed={seed}
          brief={step !== undefined}
          latest={job.result ? drawing.latest : 0}
          fallMs={job.result && drawing.fallMs}
        />
      ) : (
        <div className={styles.waiting} />
      )}
      <div ref={ref} className={styles.status} data-sketch={sketch && ''}>
        <JobStatus job={job} label={sketch ? 'Counting the exact digits' : 'Counting'} />
        <JobStatus job={opener.job} label="Looking for such a tree" />
      </div>
      {step === undefined ? (
        <DrawButtons key={n} verb="Draw" counts={[1, 100, 100_000]} usual={100} onDraw={drawMore}>
          {drawing.job.state === 'idle' && trees > 0 && (
            <Button bare onClick={() => change({ trees: 0 })}>
              Clear
            </Button>
          )}
          <JobStatus job={{ ...drawing.job, cancel: stop }} label="Drawing" />
        </DrawButtons>
      ) : (
        drawing.job.refusal && <p className="hint">{drawing.job.refusal}</p>
      )}
    </>
  );
}

/** A parameter's exact distribution, and the histogram of random trees that settles on it. */
export const chartFigure = defineFigure<LawsState>({
  link: LAW_LINK,
  part: 'chart',
  main: true,
  title: titleOf,
  captioned: true,
  // Bars that are themselves a sample gain nothing from a second one.
  steps: ({ model, parameter, n }) => (knownLaw(model, parameter) || n <= MAX_ENUMERATED[model] ? DRAWS.length - 1 : 0),
  Picture(props) {
    const { state, step = 0 } = props;
    const trees = Math.min(mostTrees(state.n), state.trees + DRAWS[step]);
    return <WithLaw state={{ ...state, trees }}>{(work) => <ChartAndDraws {...props} {...work} />}</WithLaw>;
  },
});
