import { useCallback, type ReactNode } from 'react';
import { maxDistributed } from '../../../core/laws/distribution.ts';
import { ASYMPTOTICS } from '../../../core/laws/limitLaws.ts';
import { momentsOfTally } from '../../../core/laws/tally.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import type { LawChoice } from '../../../formats/links/lawsLink.ts';
import { decimal, fileName } from '../../../text/numbers.ts';
import { PARAMETER_NAMES } from '../../../text/parameterNames.ts';
import { leaves } from '../../../text/words.ts';
import type { Law } from '../../../worker/laws.ts';
import { Chart } from '../../charts/Chart.tsx';
import type { Bar } from './bars.ts';
import { lawPlot } from './lawPlot.ts';
import { Scripts } from './Scripts.tsx';
import type { Sample } from './useSample.ts';

export function titleOf({ model, parameter, n }: LawChoice): string {
  return `${PARAMETER_NAMES[parameter]} in ${model} trees with ${leaves(n)}`;
}

export interface Shown {
  law: Law;
  bars: Bar[];
  sample: Sample;
  printed: boolean;
  onOpen(bar: Bar): void;
}

export function LawChart({ law, bars, sample, printed, onOpen }: Shown): ReactNode {
  const { model, parameter, n } = law;
  const draw = useCallback(
    (width: number, height: number) => lawPlot(law, bars, sample, printed, width, height),
    [law, bars, sample, printed],
  );
  const drawn = sample.trees > 0 ? momentsOfTally(sample.tally) : undefined;
  return (
    <>
      <dl className="laws-moments">
        {(['mean', 'variance'] as const).map((moment) => (
          <div key={moment}>
            <dt>Exact {moment}</dt>
            <dd data-testid={moment}>
              <Scripts text={decimal(law[moment])} />
            </dd>
            <dd className="hint">{drawn && !Number.isNaN(drawn[moment]) && `drawn ${decimal(drawn[moment])}`}</dd>
          </div>
        ))}
      </dl>
      {!law.exact && (
        <p className="hint">
          The exact distribution stops at {grouped(maxDistributed(model, parameter))} leaves. At this size the mean and
          variance are still exact,{' '}
          {ASYMPTOTICS[model][parameter].law
            ? 'the chart shows the limit law, and any bars are simulated.'
            : 'and bars come only from the trees you draw.'}
        </p>
      )}
      <Chart
        title={titleOf(law)}
        file={fileName(model, parameter, n)}
        draw={draw}
        onPick={(x) => onOpen(bars.findLast(({ from }) => from - 0.5 <= x) ?? bars[0])}
      />
    </>
  );
}
