import * as Plot from '@observablehq/plot';
import { extent, range } from 'd3-array';
import { memo, type ReactNode } from 'react';
import type { Moments } from '../../core/laws/series.ts';
import { grouped } from '../../core/words.ts';
import { STATISTICS } from '../../statistics/all.ts';
import { decimal, fileName, powerOfTen } from '../../text/numbers.ts';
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

/** A moment at each size of the trend: exact or estimated, with NaN for the other, and by each formula on show. */
function seriesOf(law: Law, moment: keyof Moments, printed: boolean): Record<string, number[] | undefined> {
  const asymptotics = revealedLaw(law)?.asymptotics;
  const misprint = printed ? asymptotics?.printed?.[moment] : undefined;
  return {
    Exact: law.trend.map((point) => (point.trees ? NaN : point[moment])),
    Estimated: law.sampled && law.trend.map((point) => (point.trees ? point[moment] : NaN)),
    Asymptotic: asymptotics && law.trend.map(({ n }) => asymptotics[moment](n)),
    Printed: misprint && law.trend.map(({ n }) => misprint(n)),
  };
}

function axisOf(label: string, logarithmic?: boolean): Plot.ScaleOptions {
  return logarithmic ? { type: 'log', label: `${label} (log scale)` } : { label };
}

/** Round values for a logarithmic axis, as many as stay apart. */
function logTicks(values: number[]): Plot.ScaleOptions {
  const [least, most] = extent(values.filter((value) => value > 0)) as [number, number];
  const within = (factors: number[], step: number): number[] =>
    range(-2, 18, step)
      .flatMap((power) => factors.map((factor) => Number(`${factor}e${power}`)))
      .filter((tick) => tick >= least && tick <= most);
  const ticks = [within([1, 2, 5], 1), within([1], 1)].find(({ length }) => length < 8) ?? within([1], 2);
  const tickFormat = (tick: number): string => (most < 1e4 ? grouped(tick) : powerOfTen(Math.round(Math.log10(tick))));
  return { ticks, tickFormat, inset: 8 };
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
  const [exact, estimated, asymptotic, misprint] = Object.values(seriesOf(law, moment, printed)).map(
    (values) => values && law.trend.map(({ n }, i) => [n, scaled(values[i], n)]),
  );
  const key: Key = [['dot', 'Exact']];
  if (estimated) key.push(['drawnDot', 'Estimated']);
  if (asymptotic) key.push(['line', 'Asymptotic']);
  if (misprint) key.push(['dashes', 'As printed']);
  const [before, end] = [law.trend.findLast(({ trees }) => !trees)!, law.trend.at(-1)!];
  const last = end.n;
  const few = last <= 10;
  // With both axes logarithmic, a power of n is a straight line. Slower growth is better seen on a plain one.
  const steep = estimated && end[moment] / before[moment] > (last / before.n) ** 0.75;
  const round = last <= 200 ? [1, 2, 5, 10, 20, 50, 100, 200] : last < 1e5 ? [10, 100, 1e3, 1e4] : [10, 1e3, 1e5, 1e7];
  const ticks = few ? law.trend.map(({ n }) => n) : round.filter((n) => n >= law.trend[0].n && n <= last);
  const tickFormat = (n: number): string => (n < 1e6 ? grouped(n) : `${n / 1e6} million`);
  return plot(key, {
    width,
    height,
    marginRight: last < 1e3 ? 14 : 28,
    x: { ...axisOf('Leaves, n', !few), ticks, tickFormat, inset: 6 },
    y: {
      ...axisOf(label, steep),
      ...(steep ? logTicks(law.trend.map((point) => point[moment])) : { ticks: 5, nice: true }),
      grid: true,
    },
    marks: [
      asymptotic && Plot.line(asymptotic, { ...LOOKS.line, strokeOpacity: 0.7 }),
      misprint && Plot.line(misprint, LOOKS.dashes),
      Plot.dot(exact, LOOKS.dot),
      estimated && Plot.dot(estimated, LOOKS.drawnDot),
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
  if (law.sampled) columns.push({ name: 'Trees drawn', values: law.trend.map(({ trees = NaN }) => trees) });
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
          csv={() => [head, ...rows.map((row) => row.map((value) => (Number.isNaN(value) ? undefined : value)))]}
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
