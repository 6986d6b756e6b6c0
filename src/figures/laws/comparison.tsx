import { sort } from 'd3-array';
import type { ReactNode } from 'react';
import { momentsOfTally, type Tally } from '../../core/laws/tally.ts';
import { counted, leaves } from '../../core/words.ts';
import type { LawsState } from '../../formats/links/lawsLink.ts';
import type { Cell } from '../../formats/write/csv.ts';
import { STATISTICS } from '../../statistics/all.ts';
import { COMPARED, FAMILIES, mostTrees, type Tallied } from '../../statistics/shared/simulate.ts';
import { decimal, fileName } from '../../text/numbers.ts';
import { COMPARISON_HINT, ComparisonChart } from '../../ui/charts/ComparisonChart.tsx';
import { Table } from '../../ui/charts/Table.tsx';
import { JobStatus, useJob } from '../../ui/hooks/useJob.tsx';
import { defineFigure, type PictureProps } from '../figure.ts';
import { DrawButtons } from './DrawButtons.tsx';
import { LAW_LINK } from './useLaw.tsx';
import styles from './laws.module.css';

function summary(tally: Tally): string {
  const { mean, variance } = momentsOfTally(tally);
  if (Number.isNaN(variance)) return decimal(mean);
  const digits = mean < 1000 ? 2 : 0;
  const { format } = new Intl.NumberFormat('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
  return `${format(mean)} ± ${format(Math.sqrt(variance))}`;
}

function csvOf(families: Tallied[]): Cell[][] {
  const rows = COMPARED.flatMap((statistic) =>
    families.flatMap(({ name, tallies: { [statistic]: tally } }) =>
      sort(tally.keys()).map((value) => [STATISTICS[statistic].title, name, value, tally.get(value)!.count]),
    ),
  );
  return [['Statistic', 'Model', 'Value', 'Trees drawn'], ...rows];
}

function Compared({ state, change, step, alone }: PictureProps<LawsState>): ReactNode {
  const { n, seed } = state;
  // Alone, the figure would be blank without some trees.
  const trees = state.compare || (alone ? Math.min(1_000, Math.ceil(mostTrees(n) / FAMILIES.length / 100)) : 0);
  const job = useJob('compare', trees > 0 ? { n, seed, from: 0, to: trees } : undefined);
  const families = job.result;
  const counts = [5, 50, 1_000, 10_000].filter((count) => FAMILIES.length * count <= mostTrees(n)).slice(-2);
  const drawn = `${counted(trees, 'tree')} of each kind with ${leaves(n)}`;
  return (
    <>
      <p className="hint">{COMPARISON_HINT}</p>
      <DrawButtons
        verb="Compare"
        counts={step === undefined ? counts : []}
        onDraw={(count) => (count === trees ? job.retry() : change({ compare: count }))}
      >
        <JobStatus job={job} label="Comparing" />
        {job.state === 'idle' && <span className="hint">trees of each kind, with {leaves(n)}</span>}
      </DrawButtons>
      {families && (
        <div className={styles.charts}>
          {(step === undefined ? COMPARED : [COMPARED[step]]).map((statistic) => (
            <ComparisonChart
              key={statistic}
              families={families}
              statistic={statistic}
              title={`${STATISTICS[statistic].title}, simulated on ${drawn}`}
              file={fileName(statistic, n)}
            />
          ))}
        </div>
      )}
      {families && !alone && (
        <Table
          title="The comparison"
          note={`Mean ± standard deviation over ${drawn}. The file has the histograms.`}
          head={['Model', ...COMPARED.map((statistic) => STATISTICS[statistic].title)]}
          rows={families.map(({ name, tallies }) => [
            name,
            ...COMPARED.map((statistic) => summary(tallies[statistic])),
          ])}
          file={fileName('comparison', n)}
          csv={() => csvOf(families)}
        />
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
