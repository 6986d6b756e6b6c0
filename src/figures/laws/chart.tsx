import Fraction from 'fraction.js';
import { useCallback, useRef, type ReactNode } from 'react';
import { MAX_SVG_LEAVES } from '../../core/indexed/sight.ts';
import { momentsOfTally } from '../../core/laws/tally.ts';
import { MAX_ENUMERATED } from '../../core/models/everyTree.ts';
import { sample as sampleTree } from '../../core/models/model.ts';
import { total } from '../../core/numbers/total.ts';
import { counted, grouped } from '../../core/words.ts';
import { treeLink } from '../../formats/links/exploreLink.ts';
import type { LawsState } from '../../formats/links/lawsLink.ts';
import { STATISTICS, valueOf } from '../../statistics/all.ts';
import { knownLaw } from '../../statistics/laws/all.ts';
import { maxDistributed } from '../../statistics/shared/distribution.ts';
import { mostTrees, seedOfTree } from '../../statistics/shared/simulate.ts';
import { TreeView } from '../../statistics/shared/treeView.ts';
import { decimal, fileName } from '../../text/numbers.ts';
import { bringIntoSight } from '../../ui/browser/bringIntoSight.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { JobStatus } from '../../ui/hooks/useJob.tsx';
import { LiveTree } from '../../ui/tree/LiveTree.tsx';
import { Figure } from '../../ui/tree/stage/Figure.tsx';
import { Button } from '../../ui/widgets/Button.tsx';
import { Subscripted } from '../../ui/widgets/Subscripted.tsx';
import { revealedLaw, type Law } from '../../worker/laws.ts';
import { defineFigure, type PictureProps } from '../figure.ts';
import { DrawButtons } from './DrawButtons.tsx';
import { histogramPlot, type Histogram } from './histogram.ts';
import { LAW_LINK, titleOf, useLaw, type LawWork } from './useLaw.tsx';
import styles from './laws.module.css';

/** How many trees each step has drawn, on top of the link’s own. */
const DRAWS = [0, 1, 2, 100, 10_000];

const LONGEST_FRACTION = 24;
/** Past this size the counts are too long to cancel quickly. */
const MOST_CANCELLED = 50;
/** Past this size, the matching object does not fit beside the chart. */
const MOST_MATCHED = 24;

/** The mean as a fraction, where that is short. */
function meanFraction({ exact, n }: Law): string | undefined {
  if (!exact || n > MOST_CANCELLED) return undefined;
  const mean = new Fraction(total(exact.counts.map((count, k) => count * BigInt(k))), total(exact.counts));
  return mean.d > 1n && mean.toFraction().length <= LONGEST_FRACTION ? mean.toFraction() : undefined;
}

function inexactText(law: Law): string {
  const start = `The exact distribution stops at ${grouped(maxDistributed(law.model, law.parameter))} leaves. At this size`;
  if (law.sampled)
    return `${start} the bars, mean and variance are estimated from ${counted(law.sampled.trees, 'random tree')}.`;
  return revealedLaw(law)?.asymptotics.law
    ? `${start} the mean and variance are still exact, the chart shows the limit law, and any bars are simulated.`
    : `${start} the mean and variance are still exact, and bars come only from the trees you draw.`;
}

function Moments({ law, sample, brief }: Histogram & { brief: boolean }): ReactNode {
  const drawn = sample.trees > 0 ? momentsOfTally(sample.tally) : undefined;
  const fraction = meanFraction(law);
  return (
    <>
      <dl className={styles.moments}>
        {(['mean', 'variance'] as const).map((moment) => (
          <div key={moment}>
            <dt className="hint">{`${law.sampled ? 'Estimated' : 'Exact'} ${moment}`}</dt>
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
      {!law.exact && !law.sketch && !(brief && law.sampled) && <p className="hint">{inexactText(law)}</p>}
    </>
  );
}

/** The chart, beside the tree that was drawn last. Before any is drawn, that is the first to come. */
function ChartAndTree({ shown, job, drawing, opener, seed }: Required<LawWork> & { seed: number }): ReactNode {
  const { law, bars } = shown;
  const { model, parameter, n } = law;
  const { title, readings } = STATISTICS[parameter];
  const draw = useCallback((width: number, height: number) => histogramPlot(shown, width, height), [shown]);
  // The trees are drawn for the link's law, so they wait until that is the one on show.
  const { latest = 0, fallMs } = job.result ? drawing : {};
  const tree = n <= MAX_SVG_LEAVES && sampleTree(model, n, { seed: seedOfTree(seed, Math.max(latest - 1, 0)) });
  const value = tree ? valueOf(parameter, new TreeView(tree)) : 0;
  return (
    <div className={styles.stage}>
      <Chart
        falling={fallMs ? { key: latest, x: value, ms: fallMs } : undefined}
        title={titleOf(law)}
        file={fileName(model, parameter, n)}
        caution="It holds the chart alone, without the mean, the variance or the tree beside it."
        draw={draw}
        onPick={(x) => opener.open(bars.findLast(({ from }) => from - 0.5 <= x) ?? bars[0])}
      />
      {tree && (
        <div className={styles.drawn} data-testid="drawn-tree">
          <LiveTree link={treeLink(model, tree, { lens: parameter })}>
            <Figure matching={n <= MOST_MATCHED && !(law.hidden && readings)} scale={1} />
          </LiveTree>
          <p className="hint" data-testid="drawn">
            {latest > 0 ? `Tree ${grouped(latest)} of those drawn.` : `Draw 1 drops this ${model} tree into its bar.`}{' '}
            <b>{`${title}: ${grouped(value)}`}</b>
          </p>
        </div>
      )}
    </div>
  );
}

function Distribution({ state, step, change, alone }: PictureProps<LawsState>): ReactNode {
  const { n, seed, trees } = state;
  const work = useLaw({ ...state, trees: Math.min(mostTrees(n), trees + DRAWS[step ?? 0]) }, alone);
  const { shown, job, drawing, opener } = work;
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
      {shown && <Moments {...shown} brief={step !== undefined} />}
      {shown ? <ChartAndTree {...work} shown={shown} seed={seed} /> : <div className={styles.waiting} />}
      <div ref={ref} className={styles.status} data-sketch={sketch && ''}>
        <JobStatus job={job} label={sketch ? 'Counting the exact digits' : 'Counting'} />
        <JobStatus job={opener} label="Looking for such a tree" />
      </div>
      {step === undefined ? (
        <DrawButtons key={n} verb="Draw" counts={[1, 100, 100_000]} usual={100} onDraw={drawMore}>
          {drawing.state === 'idle' && trees > 0 && (
            <Button bare onClick={() => change({ trees: 0 })}>
              Clear
            </Button>
          )}
          <JobStatus job={{ ...drawing, cancel: stop }} label="Drawing" />
        </DrawButtons>
      ) : (
        drawing.refusal && <p className="hint">{drawing.refusal}</p>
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
  Picture: Distribution,
});
