import { maxIndex, range, sort } from 'd3-array';
import type { ReactNode } from 'react';
import { gaussianDensity } from '../../core/laws/limitLaws.ts';
import { fitsInFull, grouped } from '../../core/words.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import type { LawsState } from '../../formats/links/lawsLink.ts';
import { STATISTICS } from '../../statistics/all.ts';
import { countText, decimal, fileName } from '../../text/numbers.ts';
import { barName, sumOver, treesIn, type Bar } from '../../ui/charts/bars.ts';
import { Table } from '../../ui/charts/Table.tsx';
import { JobStatus } from '../../ui/hooks/useJob.tsx';
import { TextButton } from '../../ui/widgets/Button.tsx';
import { revealedLaw, type Law } from '../../worker/laws.ts';
import { defineFigure, type PictureProps } from '../figure.ts';
import { shareIn, type Histogram } from './histogram.ts';
import { LAW_LINK, titleOf, useLaw } from './useLaw.tsx';

type Column = [name: string, cell: (bar: Bar) => number | bigint];

/** A clicker starts with one column of numbers, adds a second, and then the rest. */
const STEPS = 2;
const ROWS_ON_A_SLIDE = 10;

function columnsOf({ law, sample, printed }: Histogram): Column[] {
  const { exact, sampled } = law;
  const limit = revealedLaw(law)?.asymptotics.law;
  const columns: Column[] = [];
  // Where there are exact counts, a bar is a single value.
  if (exact) columns.push(['Trees', ({ from }) => exact.counts[from] ?? 0n]);
  if (exact) columns.push(['Exact share', ({ from }) => exact.probabilities[from] ?? 0]);
  if (sampled) columns.push(['Sampled share', (bar) => shareIn(bar, sampled)]);
  if (printed) columns.push(['As printed', ({ from }) => printed.counts[from] ?? 0n]);
  if (typeof limit === 'function') columns.push(['Limit', (bar) => sumOver(bar, limit)]);
  else if (limit && law.variance > 0) columns.push(['Gaussian', (bar) => sumOver(bar, (k) => gaussianDensity(k, law))]);
  if (sample.trees > 0 || columns.length === 0) columns.push(['Drawn', (bar) => treesIn(bar, sample.tally)]);
  return columns;
}

/** As many rows as a slide holds, round the most likely value. */
function likeliest({ law: { exact, mean }, bars }: Histogram): Bar[] {
  const peak = maxIndex(bars, ({ from }) => (exact ? (exact.probabilities[from] ?? 0) : -Math.abs(from - mean)));
  const first = clamp(peak - ROWS_ON_A_SLIDE / 2, 0, Math.max(bars.length - ROWS_ON_A_SLIDE, 0));
  return bars.slice(first, first + ROWS_ON_A_SLIDE);
}

function valuesInFile({ law, sample, printed, bars }: Histogram): number[] {
  if (law.exact) return range((printed ?? law.exact).counts.length);
  if (law.sampled) return sort(new Set([...law.sampled.tally.keys(), ...sample.tally.keys()]));
  return range(bars[0].from, bars.at(-1)!.to + 1);
}

function fileNote({ exact }: Law): string {
  if (!exact) return 'There are no exact counts at this size.';
  const note = `The file has every value from 0 to ${grouped(exact.counts.length - 1)}, and every digit of each count.`;
  if (exact.counts.every(fitsInFull)) return note;
  return `${note} A spreadsheet rounds counts of more than 15 digits, unless their column is imported as text.`;
}

/** The chart's bars as rows. Their buttons are the keyboard's way to open a tree. */
function LawTable({ state, step, alone }: PictureProps<LawsState>): ReactNode {
  const { shown, job, opener } = useLaw(state, alone);
  if (!shown || shown.law.sketch) return <JobStatus job={job} label="Counting" />;
  const { law } = shown;
  const columns = columnsOf(shown);
  const cellsOf = (bar: Bar): (number | bigint)[] => columns.map(([, cell]) => cell(bar));
  const head = [STATISTICS[law.parameter].title, ...columns.map(([title]) => title)];
  const bars = alone ? likeliest(shown) : shown.bars;
  return (
    <Table
      title="The distribution"
      note={
        alone ? `${titleOf(law)}${bars.length < shown.bars.length ? ': the likeliest values' : ''}.` : fileNote(law)
      }
      head={head}
      rows={bars.map((bar) => [
        <TextButton aria-label={`Open a tree with the value ${barName(bar)}`} onClick={() => opener.open(bar)}>
          {barName(bar)}
        </TextButton>,
        ...cellsOf(bar).map((value) => (typeof value === 'bigint' ? countText(value) : decimal(value))),
      ])}
      file={fileName(law.model, law.parameter, law.n)}
      csv={() => [head, ...valuesInFile(shown).map((value) => [value, ...cellsOf({ from: value, to: value })])]}
      shownColumns={step === undefined || step === STEPS ? undefined : step + 1}
    />
  );
}

export const tableFigure = defineFigure({
  link: LAW_LINK,
  part: 'table',
  title: () => 'The numbers',
  steps: () => STEPS,
  Picture: LawTable,
});
