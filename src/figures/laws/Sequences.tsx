import type { ReactNode } from 'react';
import type { Inquiry } from '../../formats/links/lawsLink.ts';
import { signed } from '../../statistics/shared/findingsText.ts';
import { ALL_TREES, truthOf, type TriangleRow } from '../../statistics/shared/guess.ts';
import { copy } from '../../ui/browser/copy.ts';
import { Button } from '../../ui/widgets/Button.tsx';
import { Select } from '../../ui/widgets/Select.tsx';
import type { PictureProps } from '../figure.ts';
import styles from './discover.module.css';

type Sequence = [line: string, name: string, terms: (number | string)[]];

/** Zeros at the ends are left out, as they would hide a sequence from a search. */
function trimmed(counts: (number | undefined)[]): number[] {
  return counts.slice(counts.findIndex(Boolean), counts.findLastIndex(Boolean) + 1).map((count) => count ?? 0);
}

/** Offers a row, a column or the totals of the triangle to copy or to look up. */
export function Sequences({
  rows,
  values,
  state,
  change,
}: PictureProps<Inquiry> & { rows: TriangleRow[]; values: string[] }): ReactNode {
  const sequences: Sequence[] = [
    ['totals', 'Totals of the rows', rows.map(({ trees }) => trees)],
    ['sums', 'Sums of k: mean × total', rows.map(({ sum }) => sum.toFraction())],
    ...rows.map(({ n, counts }): Sequence => [`row${n}`, `Row n = ${n}`, trimmed(values.map((k) => counts.get(k)))]),
    ...values.map((k): Sequence => [
      `column${k}`,
      `Column k = ${signed(k)}`,
      trimmed(rows.map(({ counts }) => counts.get(k))),
    ]),
  ];
  // Until the user picks another, the sequence on offer is the one being guessed. A mean is offered as whole sums.
  const { column } = state;
  const guessed = column === undefined ? 'sums' : column === ALL_TREES ? 'totals' : `column${column}`;
  const find = (wanted?: string): Sequence | undefined => sequences.find(([one]) => one === wanted);
  if (!find(guessed))
    sequences.push([guessed, `Column k = ${column}`, trimmed(rows.map((row) => Number(truthOf(row, column))))]);
  const [line, name, terms] = find(state.line) ?? find(guessed)!;
  return (
    <div className={`row wrap ${styles.sequence}`}>
      <Select
        aria-label="Sequence"
        value={line}
        values={sequences.map(([one]) => one)}
        nameOf={(one) => find(one)![1]}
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
