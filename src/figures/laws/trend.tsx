import * as Plot from '@observablehq/plot';
import { memo, type ReactNode } from 'react';
import type { Moments } from '../../core/laws/series.ts';
import { grouped } from '../../core/words.ts';
import { STATISTICS } from '../../statistics/all.ts';
import { decimal, fileName } from '../../text/numbers.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { LOOKS, plot, type Drawn, type Key } from '../../ui/charts/plot.ts';
import { Table } from '../../ui/charts/Table.tsx';
import { JobStatus } from '../../ui/hooks/useJob.tsx';
import { shownFrom } from '../../ui/parts/steps.ts';
import { Fold } from '../../ui/widgets/Fold.tsx';
import { revealedLaw, type Law } from '../../worker/laws.ts';
import { defineFigure } from '../figure.ts';
import { LAW_LINK, useLaw } from './useLaw.tsx';
import styles from './laws.module.css';

const MOMENTS = ['mean', 'variance'] as const;

/** A moment at each size of the trend: its exact values, and those of each formula that is on show. */
function seriesOf(law: Law, moment: keyof Moments, printed: boolean): Record<string, number[] | undefined> {
  const asymptotics = revealedLaw(law)?.asymptotics;
  const misprint = printed ? asymptotics?.printed?.[moment] : undefined;
  return {
    Exact: law.trend.map((point) => point[moment]),
    Asymptotic: asymptotics && law.trend.map(({ n }) => asymptotics[moment](n)),
    Printed: misprint && law.trend.map(({ n }) => misprint(n)),
  };
}

function trendPlot(law: Law, moment: keyof Moments, printed: boolean, width: number, height: number): Drawn {
  const name = moment === 'mean' ? 'Mean' : 'Variance';
  // A term in n would hide every other, so each moment is plotted with its leading term taken out.
  const scalings: Record<string, [label: string, scaled: (value: number, n: number) => number]> = {
    timesN: [`${name} × n`, (value, n) => value * n],
    overN: [`${name} / n`, (value, n) => value / n],
    fromN: [`n − ${moment}`, (value, n) => n - value],
    plain: [name, (value) => value],
  };
  const [label, scaled] = scalings[revealedLaw(law)?.trend?.[moment] ?? 'plain'];
  const [exact, asymptotic, misprint] = Object.values(seriesOf(law, moment, printed)).map(
    (values) => values && law.trend.map(({ n }, i) => [n, scaled(values[i], n)]),
  );
  const key: Key = [['dot', 'Exact']];
  if (asymptotic) key.push(['line', 'Asymptotic']);
  if (misprint) key.push(['dashes', 'As printed']);
  const last = law.trend.at(-1)!.n;
  const round = last <= 200 ? [1, 2, 5, 10, 20, 50, 100, 200] : last < 1e5 ? [10, 100, 1e3, 1e4] : [10, 1e3, 1e5, 1e7];
  const ticks = round.filter((n) => n >= law.trend[0].n && n <= last);
  const tickFormat = (n: number): string => (n < 1e6 ? grouped(n) : `${n / 1e6} million`);
  return plot(key, {
    width,
    height,
    marginRight: last < 1e3 ? 14 : 28,
    x: { type: 'log', label: 'Leaves, n', ticks, tickFormat, inset: 6 },
    y: { label, grid: true, ticks: 5, nice: true },
    marks: [
      asymptotic && Plot.line(asymptotic, { ...LOOKS.line, strokeOpacity: 0.7 }),
      misprint && Plot.line(misprint, LOOKS.dashes),
      Plot.dot(exact, LOOKS.dot),
    ],
  });
}

/** It is memoised, so its charts are not redrawn while trees fall into the histogram. */
const Trend = memo(function Trend({ law, printed, step }: { law: Law; printed: boolean; step?: number }): ReactNode {
  const { model, parameter } = law;
  const columns = MOMENTS.flatMap((moment) =>
    Object.entries(seriesOf(law, moment, printed)).flatMap(([kind, values]) =>
      values ? { name: `${kind} ${moment}`, values } : [],
    ),
  );
  const head = ['Leaves', ...columns.map(({ name }) => name)];
  const rows = law.trend.map(({ n }, i) => [n, ...columns.map(({ values }) => values[i])]);
  return (
    <>
      <div className={styles.charts}>
        {MOMENTS.map((moment, i) => (
          <div key={moment} style={shownFrom(i, step)}>
            <Chart
              title={`${STATISTICS[parameter].title} in ${model} trees: the ${moment} against n`}
              file={fileName(model, parameter, moment)}
              draw={(width, height) => trendPlot(law, moment, printed, width, height)}
            />
          </div>
        ))}
      </div>
      <Fold title="As a table">
        <Table
          title="Mean and variance by size"
          note="The file has the values unrounded."
          head={head}
          rows={rows.map(([n, ...values]) => [decimal(n), ...values.map(decimal)])}
          file={fileName(model, parameter, 'moments')}
          csv={() => [head, ...rows]}
        />
      </Fold>
    </>
  );
});

/** The mean and then the variance, against the number of leaves. */
export const trendFigure = defineFigure({
  link: LAW_LINK,
  part: 'trend',
  title: ({ model, parameter }) => `${STATISTICS[parameter].title} in ${model} trees, as they grow`,
  captioned: true,
  steps: () => MOMENTS.length - 1,
  Picture({ state, step, alone }) {
    const { shown, job } = useLaw(state, alone);
    if (!shown) return <JobStatus job={job} label="Counting" />;
    return <Trend law={shown.law} printed={state.printed} step={step} />;
  },
});
