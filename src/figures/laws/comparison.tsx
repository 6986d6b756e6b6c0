import { useCallback, useMemo, type ReactNode } from 'react';
import { momentsOfTally, type Tally } from '../../core/laws/tally.ts';
import type { LawsState } from '../../formats/links/lawsLink.ts';
import type { Cell } from '../../formats/write/csv.ts';
import { STATISTICS, type StatisticName } from '../../statistics/all.ts';
import { COMPARED, FAMILIES, mostTrees, type Comparison } from '../../statistics/shared/simulate.ts';
import { COMPARISON_HINT } from '../../statistics/shared/typicalText.ts';
import { decimal, fileName } from '../../text/numbers.ts';
import { counted, leaves } from '../../text/words.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { comparisonPlot } from '../../ui/charts/comparisonPlot.ts';
import { Table } from '../../ui/charts/Table.tsx';
import { useJob } from '../../ui/hooks/useJob.ts';
import { JobStatus } from '../../ui/widgets/JobStatus.tsx';
import { defineFigure, type PictureProps } from '../figure.ts';
import { DrawButtons } from './DrawButtons.tsx';
import { LAW_LINK } from './useLaw.tsx';
import styles from './laws.module.css';

function Histograms({
  statistic,
  tallies,
  state,
}: {
  statistic: StatisticName;
  tallies: Tally[];
  state: LawsState;
}): ReactNode {
  const name = STATISTICS[statistic].title;
  const draw = useCallback(
    (width: number, height: number) =>
      comparisonPlot(
        FAMILIES.map((family, i) => ({ name: family.name, tally: tallies[i] })),
        name,
        width,
        height,
      ),
    [tallies, name],
  );
  const title = `${name}, simulated on ${counted(state.compare, 'tree')} of each kind with ${leaves(state.n)}`;
  return <Chart title={title} file={fileName(statistic, state.n)} draw={draw} />;
}

function summary(tally: Tally): string {
  const { mean, variance } = momentsOfTally(tally);
  const [centre, spread] = [mean, Math.sqrt(variance)].map((value) =>
    value.toLocaleString('en', {
      minimumFractionDigits: mean < 1000 ? 2 : 0,
      maximumFractionDigits: mean < 1000 ? 2 : 0,
    }),
  );
  return Number.isNaN(variance) ? decimal(mean) : `${centre} ± ${spread}`;
}

function csvOf(comparison: Comparison): Cell[][] {
  const rows = COMPARED.flatMap((statistic) =>
    FAMILIES.flatMap(({ name }, i) =>
      [...comparison[statistic][i]]
        .sort(([a], [b]) => a - b)
        .map(([value, { count }]) => [STATISTICS[statistic].title, name, value, count]),
    ),
  );
  return [['Statistic', 'Model', 'Value', 'Trees drawn'], ...rows];
}

function Compared({ state: linked, change, step, alone }: PictureProps<LawsState>): ReactNode {
  // Alone, the figure would be blank without some trees.
  const some = alone ? Math.min(1_000, Math.ceil(mostTrees(linked.n) / FAMILIES.length / 100)) : 0;
  const state = { ...linked, compare: linked.compare || some };
  const { n, seed, compare } = state;
  const request = useMemo(() => (compare > 0 ? { n, seed, from: 0, to: compare } : undefined), [n, seed, compare]);
  const job = useJob('compare', request);
  const { result } = job;
  const counts = [5, 50, 1_000, 10_000].filter((count) => FAMILIES.length * count <= mostTrees(n)).slice(-2);
  return (
    <>
      <p className="hint">{COMPARISON_HINT}</p>
      <DrawButtons
        verb="Compare"
        counts={step === undefined ? counts : []}
        onDraw={(count) => (count === compare ? job.retry() : change({ compare: count }))}
      >
        <JobStatus job={job} label="Comparing" />
        {job.state === 'idle' && <span className="hint">trees of each kind, with {leaves(n)}</span>}
      </DrawButtons>
      {result && (
        <>
          <div className={styles.charts}>
            {(step === undefined ? COMPARED : [COMPARED[step]]).map((statistic) => (
              <Histograms key={statistic} statistic={statistic} tallies={result[statistic]} state={state} />
            ))}
          </div>
          {!alone && (
            <Table
              title="The comparison"
              note={`Mean ± standard deviation over ${counted(compare, 'tree')} of each kind with ${leaves(n)}. The file has the histograms.`}
              head={['Model', ...COMPARED.map((statistic) => STATISTICS[statistic].title)]}
              rows={FAMILIES.map(({ name }, i) => [
                name,
                ...COMPARED.map((statistic) => summary(result[statistic][i])),
              ])}
              file={fileName('comparison', n)}
              csv={() => csvOf(result)}
            />
          )}
        </>
      )}
    </>
  );
}

/** The shapes of three kinds of random tree, with one statistic at each step. */
export const comparisonFigure = defineFigure({
  link: LAW_LINK,
  part: 'comparison',
  title: () => 'Strong, weak and Yule trees, by simulation only',
  captioned: true,
  steps: () => COMPARED.length - 1,
  Picture: Compared,
});
