import { useCallback, useMemo, type ReactNode } from 'react';
import { indexTree } from '../../../core/indexed/indexedTree.ts';
import { MAX_SVG_LEAVES } from '../../../core/indexed/sight.ts';
import { momentsOfTally } from '../../../core/laws/tally.ts';
import { sample as sampleTree } from '../../../core/models/model.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import type { LawChoice } from '../../../formats/links/lawsLink.ts';
import { STATISTICS, valueOf } from '../../../statistics/all.ts';
import { knownLaw } from '../../../statistics/laws/all.ts';
import { maxDistributed } from '../../../statistics/shared/distribution.ts';
import { seedOfTree } from '../../../statistics/shared/simulate.ts';
import { TreeView } from '../../../statistics/shared/treeView.ts';
import { decimal, fileName } from '../../../text/numbers.ts';
import { counted, leaves } from '../../../text/words.ts';
import type { Law } from '../../../worker/laws.ts';
import type { Bar } from '../../charts/bars.ts';
import { Chart } from '../../charts/Chart.tsx';
import { Subscripted } from '../../widgets/Subscripted.tsx';
import { DrawnTree } from './DrawnTree.tsx';
import { lawPlot } from './lawPlot.ts';
import type { Drawing, Sample } from './useSample.ts';

export function titleOf({ model, parameter, n }: LawChoice): string {
  return `${STATISTICS[parameter].title} in ${model} trees with ${leaves(n)}`;
}

function inexactText({ model, parameter, sampled }: Law): string {
  if (sampled)
    return `At this size the bars, mean and variance are estimated from ${counted(sampled.trees, 'random tree')}.`;
  const bars = knownLaw(model, parameter)?.asymptotics.law
    ? 'the chart shows the limit law, and any bars are simulated'
    : 'and bars come only from the trees you draw';
  return `At this size the mean and variance are still exact, ${bars}.`;
}

export interface LawOnShow {
  law: Law;
  bars: Bar[];
  sample: Sample;
  printed: boolean;
  onOpen(bar: Bar): void;
}

export function LawChart({
  law,
  bars,
  sample,
  printed,
  onOpen,
  seed,
  latest,
  fallMs,
}: LawOnShow & Omit<Drawing, 'job'> & { seed: number }): ReactNode {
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
  return (
    <>
      <dl className="laws-moments">
        {(['mean', 'variance'] as const).map((moment) => (
          <div key={moment}>
            <dt>
              {law.sampled ? 'Estimated' : 'Exact'} {moment}
            </dt>
            <dd data-testid={moment}>
              <Subscripted text={decimal(law[moment])} />
            </dd>
            <dd className="hint">
              {drawn && !Number.isNaN(drawn[moment]) && `${moment} drawn ${decimal(drawn[moment])}`}
            </dd>
          </div>
        ))}
      </dl>
      {!law.exact && !law.sketch && (
        <p className="hint">
          The exact distribution stops at {grouped(maxDistributed(model, parameter))} leaves. {inexactText(law)}
        </p>
      )}
      <div className="laws-stage">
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
