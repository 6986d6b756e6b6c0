import { memo, useCallback, type ReactNode } from 'react';
import type { Moments } from '../../core/laws/series.ts';
import { STATISTICS } from '../../statistics/all.ts';
import { decimal, fileName } from '../../text/numbers.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { Table } from '../../ui/charts/Table.tsx';
import { shownFrom } from '../../ui/parts/steps.ts';
import { Fold } from '../../ui/widgets/Fold.tsx';
import { JobStatus } from '../../ui/widgets/JobStatus.tsx';
import { revealedLaw, type Law } from '../../worker/laws.ts';
import { defineFigure } from '../figure.ts';
import { trendPlot } from './trendPlot.ts';
import { LAW_LINK, WithLaw } from './useLaw.tsx';
import styles from './laws.module.css';

interface Props {
  law: Law;
  printed: boolean;
}

const MOMENTS = ['mean', 'variance'] as const;

function TrendChart({ law, printed, moment }: Props & { moment: keyof Moments }): ReactNode {
  const draw = useCallback(
    (width: number, height: number) => trendPlot(law, moment, printed, width, height),
    [law, moment, printed],
  );
  const title = `${STATISTICS[law.parameter].title} in ${law.model} trees: the ${moment} against n`;
  return <Chart title={title} file={fileName(law.model, law.parameter, moment)} draw={draw} />;
}

const Trend = memo(function Trend({ law, printed, step }: Props & { step?: number }): ReactNode {
  const asymptotics = revealedLaw(law)?.asymptotics;
  const columns = MOMENTS.flatMap((moment) => {
    const misprint = printed && asymptotics?.printed?.[moment];
    return [
      { name: `Exact ${moment}`, values: law.trend.map((point) => point[moment]) },
      ...(asymptotics
        ? [{ name: `Asymptotic ${moment}`, values: law.trend.map(({ n }) => asymptotics[moment](n)) }]
        : []),
      ...(misprint ? [{ name: `Printed ${moment}`, values: law.trend.map(({ n }) => misprint(n)) }] : []),
    ];
  });
  const head = ['Leaves', ...columns.map(({ name }) => name)];
  const rows = law.trend.map(({ n }, i) => [n, ...columns.map(({ values }) => values[i])]);
  return (
    <>
      <div className={styles.charts}>
        {MOMENTS.map((moment, i) => (
          <div key={moment} style={shownFrom(i, step)}>
            <TrendChart law={law} printed={printed} moment={moment} />
          </div>
        ))}
      </div>
      <Fold title="As a table">
        <Table
          title="Mean and variance by size"
          note="The file has the values unrounded."
          head={head}
          rows={rows.map(([n, ...values]) => [decimal(n), ...values.map(decimal)])}
          file={fileName(law.model, law.parameter, 'moments')}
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
  Picture: ({ state, step }) => (
    <WithLaw state={state}>
      {({ shown, job }) =>
        shown ? <Trend law={shown.law} printed={state.printed} step={step} /> : <JobStatus job={job} label="Counting" />
      }
    </WithLaw>
  ),
});
