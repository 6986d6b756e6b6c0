// The triangle of counts. Its own page also lets a researcher take away its sequences, and all the trees of a size.
import { Download } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { count } from '../../core/models/model.ts';
import { counted, leaves } from '../../core/words.ts';
import { LAWS_LINK, type Inquiry } from '../../formats/links/lawsLink.ts';
import type { AllTrees } from '../../formats/write/batch.ts';
import { isStatistic } from '../../statistics/all.ts';
import { guessText, qualified, signed } from '../../statistics/shared/findingsText.ts';
import { ALL_TREES, guessAt, rowOf, truthOf, type TriangleRow } from '../../statistics/shared/guess.ts';
import { nameOf } from '../../statistics/shared/quantity.ts';
import { inOrder } from '../../statistics/shared/relation.ts';
import { fileName } from '../../text/numbers.ts';
import { copy } from '../../ui/browser/copy.ts';
import { download } from '../../ui/browser/download.ts';
import { JobStatus, useJob } from '../../ui/hooks/useJob.tsx';
import { shownFrom } from '../../ui/parts/steps.ts';
import { Button } from '../../ui/widgets/Button.tsx';
import { Select } from '../../ui/widgets/Select.tsx';
import { defineFigure, type PictureProps } from '../figure.ts';
import { FormulaField, TableSize, tableSizeOf } from './fields.tsx';
import { shadedCounts, type Entry, type Grid } from './grid.ts';
import { GridTable } from './GridTable.tsx';
import { Finding, useSurvey } from './survey.tsx';
import styles from './discover.module.css';

/** Zeros at the ends are left out, as they would hide a sequence from a search. */
function trimmed(counts: number[]): number[] {
  return counts.slice(counts.findIndex(Boolean), counts.findLastIndex(Boolean) + 1);
}

interface SequencesProps extends PictureProps<Inquiry> {
  rows: TriangleRow[];
  values: string[];
}

/** Offers a row, a column or the totals of the triangle to copy or to look up. */
function Sequences({ rows, values, state: { column, line: picked }, change }: SequencesProps): ReactNode {
  const sequences = new Map<string, [name: string, terms: (number | string)[]]>();
  sequences.set('totals', ['Totals of the rows', rows.map(({ trees }) => trees)]);
  sequences.set('sums', ['Sums of k: mean × total', rows.map(({ sum }) => sum.toFraction())]);
  for (const { n, counts } of rows)
    sequences.set(`row${n}`, [`Row n = ${n}`, trimmed(values.map((k) => counts.get(k) ?? 0))]);
  for (const k of values)
    sequences.set(`column${k}`, [`Column k = ${signed(k)}`, trimmed(rows.map(({ counts }) => counts.get(k) ?? 0))]);
  // Until the user picks another, the sequence on offer is the one being guessed. A mean is offered as whole sums.
  const guessed = column === undefined ? 'sums' : column === ALL_TREES ? 'totals' : `column${column}`;
  if (!sequences.has(guessed))
    sequences.set(guessed, [
      `Trees with k = ${nameOf(column!)}`,
      trimmed(rows.map((row) => Number(truthOf(row, column)))),
    ]);
  const line = picked && sequences.has(picked) ? picked : guessed;
  const [name, terms] = sequences.get(line)!;
  return (
    <div className={`row wrap ${styles.sequence}`}>
      <Select
        aria-label="Sequence"
        value={line}
        values={[...sequences.keys()]}
        nameOf={(one) => sequences.get(one)![0]}
        onChange={(next) => change({ line: next === guessed ? undefined : next }, 'replace')}
      />
      <output>{terms.join(', ')}</output>
      <Button small onClick={() => void copy(terms.join(', '), name)}>
        Copy
      </Button>
      <a href={`https://oeis.org/search?q=${terms.join(',')}`} target="_blank" rel="noreferrer">
        Look up in the OEIS
      </a>
    </div>
  );
}

function SaveAll({ format, model, n, what }: AllTrees & { what: string }): ReactNode {
  const [request, setRequest] = useState<AllTrees>();
  const job = useJob('writeAllTrees', request);
  const name = `all-${model}-trees-${n}.${format}`;
  useEffect(() => job.result && download(name, job.result.blob), [job.result, name]);
  const save = (): void => {
    if (!request) setRequest({ format, model, n });
    else if (job.state !== 'running') job.retry();
  };
  const label = format === 'csv' ? 'Save as CSV' : 'Save as a Sage list';
  return (
    <>
      <Button small icon={Download} aria-label={`${label}: ${what}`} onClick={save}>
        {label}
      </Button>
      <JobStatus job={job} label="Making the file" />
    </>
  );
}

function SaveAllTrees(props: PictureProps<Inquiry>): ReactNode {
  const [model, n] = [props.state.model, tableSizeOf(props.state)];
  const what = `the ${counted(Number(count(model, n)), `${model} tree`)} with ${leaves(n)}`;
  return (
    <div className="row wrap">
      <TableSize {...props} />
      {/* The key ends the work on one set of trees when another is chosen. */}
      <div key={what} className="stack">
        <p className="hint">Save {what}. The CSV has every statistic of each tree.</p>
        <div className="row wrap">
          <SaveAll format="csv" model={model} n={n} what={what} />
          <SaveAll format="sage" model={model} n={n} what={what} />
        </div>
      </div>
    </div>
  );
}

/** A clicker brings the rows after the first few singly, then all the rest, and then the verdict on any guess. */
const [FIRST_ROWS, ROW_STEPS] = [3, 3];
const TARGETS = ['the mean', 'a column', 'the row totals'];

const titleOf = ({ model, parameter }: Inquiry): string => `${nameOf(parameter)} in all small ${model} trees`;

function gridOf(state: Inquiry, rows: TriangleRow[], values: string[]): Grid {
  const { model, parameter, guess, column } = state;
  const target = column === undefined ? 'Mean' : column === ALL_TREES ? 'Total' : `Trees with k = ${nameOf(column)}`;
  const head = ['n', target, ...(guess ? ['Guess', 'Verdict'] : []), `k = ${signed(values[0])}`, ...values.slice(1)];
  const entries = (row: TriangleRow): Entry[] => {
    const [truth, guessed] = [truthOf(row, column), guess && guessAt(guess, row.n)];
    const judged = guess ? [guessed ?? 'no value', guessed === truth] : [];
    const last = column === ALL_TREES ? truthOf(row) : String(row.trees);
    return [String(row.n), truth, ...judged, ...values.map(shadedCounts(row.n, row.counts)), last];
  };
  return {
    title: titleOf(state),
    legend: `The number of trees with n leaves and ${nameOf(parameter)} = k.${guess ? ` The guess is ${guess}.` : ''}`,
    guess,
    file: fileName(model, isStatistic(parameter) ? parameter : 'formula', 'triangle'),
    rows: [[...head, column === ALL_TREES ? 'Mean' : 'Total'], ...rows.map(entries)],
  };
}

const targetOf = ({ column }: Inquiry): number => (column === undefined ? 0 : column === ALL_TREES ? 2 : 1);

function TargetPicker({ state, change }: PictureProps<Inquiry>): ReactNode {
  const target = targetOf(state);
  return (
    <>
      <label className="row">
        Guess
        <Select
          value={TARGETS[target]}
          values={TARGETS}
          onChange={(next) => change({ column: [undefined, '1', ALL_TREES][TARGETS.indexOf(next)], line: undefined })}
        />
      </label>
      {target === 1 && (
        <label className={`row ${styles.column}`} title="A number, or a formula in n such as n − 1">
          k =
          <FormulaField
            aria-label="Column"
            value={state.column!}
            onCommit={(text) => change({ column: text, line: undefined })}
          />
        </label>
      )}
    </>
  );
}

/** In a lecture the writer has chosen what is to be guessed, so the only field is for the answer. */
function GuessFields(props: PictureProps<Inquiry>): ReactNode {
  const { state, change, alone } = props;
  const { guess = '', column } = state;
  const target = targetOf(state) === 1 ? `the trees with k = ${nameOf(column!)}` : TARGETS[targetOf(state)];
  return (
    <div className={`row wrap ${styles.fields} ${styles.guess}`}>
      {alone ? <p>Your guess for {target}:</p> : <TargetPicker {...props} />}
      <FormulaField
        aria-label="Your formula in n"
        placeholder="A formula in n, such as n/2 + 1"
        verb="Check"
        value={guess}
        onCommit={(text) => change({ guess: text.trim() || undefined })}
      />
      <p className="hint">
        You can use + − × / ^, n!, binomial(n, 2), and H(n) for 1&nbsp;+&nbsp;1/2&nbsp;+&nbsp;…&nbsp;+&nbsp;1/n.
      </p>
    </div>
  );
}

function Triangle(props: PictureProps<Inquiry>): ReactNode {
  const { state, step, alone } = props;
  const { model, parameter, guess, column } = state;
  // The joint counts with a constant are the quantity's own counts.
  const { findings, complete, status } = useSurvey({ model, parameter, against: ['0'] }, alone);
  const rows = findings?.pairs[0].sizes.map(rowOf);
  const values = inOrder(rows?.flatMap(({ counts }) => [...counts.keys()]) ?? []);
  const conclusion = rows && guess ? qualified(guessText(rows, guess, column), findings!.upTo, complete) : undefined;
  const shownRows = step !== undefined && step < ROW_STEPS ? FIRST_ROWS + step : undefined;
  return (
    <>
      {step === undefined && <GuessFields {...props} />}
      {conclusion && <Finding {...conclusion} data-testid="guess" style={shownFrom(ROW_STEPS + 1, step)} />}
      {rows && <GridTable {...props} grid={{ ...gridOf(state, rows, values), conclusion }} shownRows={shownRows} />}
      {status}
      {rows && !alone && <Sequences {...props} rows={rows} values={values} />}
      {!alone && <SaveAllTrees {...props} />}
    </>
  );
}

/** The counts and the exact mean at every size that can be gone through, beside any guess at a formula for them. */
export const triangleFigure = defineFigure<Inquiry>({
  link: LAWS_LINK,
  part: 'triangle',
  standsFor: ({ against, ask, guess, parameter }) =>
    !against && ask !== 'matches' && (ask === 'guess' || !!guess || !isStatistic(parameter)),
  title: titleOf,
  captioned: true,
  steps: ({ guess }) => ROW_STEPS + (guess ? 1 : 0),
  grow: [0.8, 1.5],
  Picture: Triangle,
});
