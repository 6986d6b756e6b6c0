import { maxIndex, range, sort } from 'd3-array';
import type { ReactNode } from 'react';
import { gaussianDensity } from '../../core/laws/limitLaws.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import type { Cell } from '../../formats/write/csv.ts';
import { STATISTICS } from '../../statistics/all.ts';
import { countText, decimal, fileName } from '../../text/numbers.ts';
import { barName, sumOver, treesIn, type Bar } from '../../ui/charts/bars.ts';
import { Table } from '../../ui/charts/Table.tsx';
import { TextButton } from '../../ui/widgets/Button.tsx';
import { JobStatus } from '../../ui/widgets/JobStatus.tsx';
import { revealedLaw } from '../../worker/laws.ts';
import { defineFigure } from '../figure.ts';
import { LAW_LINK, titleOf, WithLaw, type LawOnShow } from './useLaw.tsx';

type Column = [name: string, cell: (bar: Bar) => number | bigint];

/** A clicker starts with one column of numbers, adds a second, and then the rest. */
const STEPS = 2;
const SPREADSHEET_EXACT = 10n ** 15n;

function columnsOf({ law, sample, printed }: LawOnShow): Column[] {
  const { exact, sampled } = law;
  const limit = revealedLaw(law)?.asymptotics.law;
  const columns: Column[] = [];
  // Where there are exact counts, a bar is a single value.
  if (exact) {
    columns.push(['Trees', ({ from }) => exact.counts[from] ?? 0n]);
    columns.push(['Exact share', ({ from }) => exact.probabilities[from] ?? 0]);
  }
  if (sampled) columns.push(['Sampled share', (bar) => treesIn(bar, sampled.tally) / sampled.trees]);
  if (printed && law.printed) columns.push(['As printed', ({ from }) => law.printed!.counts[from] ?? 0n]);
  if (typeof limit === 'function') columns.push(['Limit', (bar) => sumOver(bar, limit)]);
  else if (limit && law.variance > 0) columns.push(['Gaussian', (bar) => sumOver(bar, (k) => gaussianDensity(k, law))]);
  if (sample.trees > 0 || columns.length === 0) columns.push(['Drawn', (bar) => treesIn(bar, sample.tally)]);
  return columns;
}

/** As many rows as a slide holds, round the most likely value. */
function likeliest({ law: { exact, mean }, bars }: LawOnShow): Bar[] {
  const ROWS = 10;
  const peak = maxIndex(bars, ({ from }) => (exact ? (exact.probabilities[from] ?? 0) : -Math.abs(from - mean)));
  return bars.slice(clamp(peak - ROWS / 2, 0, Math.max(bars.length - ROWS, 0))).slice(0, ROWS);
}

/** The chart's bars as rows. Their buttons are the keyboard's way to open a tree. */
function LawTable({ short, step, ...shown }: LawOnShow & { short?: boolean; step?: number }): ReactNode {
  const { law, bars, printed, onOpen } = shown;
  const { model, parameter, n, exact } = law;
  const columns = columnsOf(shown);
  const name = STATISTICS[parameter].title;
  const head = [name, ...columns.map(([title]) => title)];
  const rows = (short ? likeliest(shown) : bars).map((bar): [ReactNode, ...string[]] => [
    <TextButton aria-label={`Open a tree with the value ${barName(bar)}`} onClick={() => onOpen(bar)}>
      {barName(bar)}
    </TextButton>,
    ...columns
      .map(([, cell]) => cell(bar))
      .map((value) => (typeof value === 'bigint' ? countText(value) : decimal(value))),
  ]);
  const csv = (): Cell[][] => {
    const values = exact
      ? range(((printed && law.printed) || exact).counts.length)
      : law.sampled
        ? sort(new Set([...law.sampled.tally.keys(), ...shown.sample.tally.keys()]))
        : range(bars[0].from, bars.at(-1)!.to + 1);
    return [head, ...values.map((value) => [value, ...columns.map(([, cell]) => cell({ from: value, to: value }))])];
  };
  const note = short
    ? `${titleOf(law)}${rows.length < bars.length ? ': the likeliest values' : ''}.`
    : exact
      ? `The file has every value from 0 to ${grouped(exact.counts.length - 1)}, and every digit of each count.${exact.counts.some((count) => count >= SPREADSHEET_EXACT) ? ' A spreadsheet rounds counts of more than 15 digits, unless their column is imported as text.' : ''}`
      : 'There are no exact counts at this size.';
  return (
    <Table
      title="The distribution"
      note={note}
      head={head}
      rows={rows}
      file={fileName(model, parameter, n)}
      csv={csv}
      shownColumns={step === undefined || step === STEPS ? undefined : step + 1}
    />
  );
}

export const tableFigure = defineFigure({
  link: LAW_LINK,
  part: 'table',
  title: () => 'The numbers',
  steps: () => STEPS,
  Picture: ({ state, step, alone }) => (
    <WithLaw state={state}>
      {({ shown, job }) =>
        shown && !shown.law.sketch ? (
          <LawTable {...shown} short={alone} step={step} />
        ) : (
          <JobStatus job={job} label="Counting" />
        )
      }
    </WithLaw>
  ),
});
