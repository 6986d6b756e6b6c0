// What the triangle's own page lets a researcher take away: any of its sequences, and all the trees of a size.
import { Download } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { count } from '../../core/models/model.ts';
import type { Inquiry } from '../../formats/links/lawsLink.ts';
import type { AllTrees } from '../../formats/write/allTrees.ts';
import { signed } from '../../statistics/shared/findingsText.ts';
import { ALL_TREES, truthOf, type TriangleRow } from '../../statistics/shared/guess.ts';
import { nameOf } from '../../statistics/shared/quantity.ts';
import { counted, leaves } from '../../text/words.ts';
import { copy } from '../../ui/browser/copy.ts';
import { download } from '../../ui/browser/download.ts';
import { useJob } from '../../ui/hooks/useJob.ts';
import { Button } from '../../ui/widgets/Button.tsx';
import { JobStatus } from '../../ui/widgets/JobStatus.tsx';
import { Select } from '../../ui/widgets/Select.tsx';
import type { PictureProps } from '../figure.ts';
import { TableSize, tableSizeOf } from './fields.tsx';
import styles from './discover.module.css';

/** Zeros at the ends are left out, as they would hide a sequence from a search. */
function trimmed(counts: number[]): number[] {
  return counts.slice(counts.findIndex(Boolean), counts.findLastIndex(Boolean) + 1);
}

interface Props extends PictureProps<Inquiry> {
  rows: TriangleRow[];
  values: string[];
}

/** Offers a row, a column or the totals of the triangle to copy or to look up. */
export function Sequences({ rows, values, state: { column, line: picked }, change }: Props): ReactNode {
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
  const save = (): unknown => (request ? job.state === 'running' || job.retry() : setRequest({ format, model, n }));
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

export function SaveAllTrees(props: PictureProps<Inquiry>): ReactNode {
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
