import type { ReactNode } from 'react';
import type { Inquiry } from '../../formats/links/lawsLink.ts';
import { signed } from '../../statistics/shared/findingsText.ts';
import type { TriangleRow } from '../../statistics/shared/guess.ts';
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
    ['sums', 'Sums of k over all trees', rows.map(({ sum }) => sum.toFraction())],
    ...rows.map(({ n, counts }): Sequence => [`row${n}`, `Row n = ${n}`, trimmed(values.map((k) => counts.get(k)))]),
    ...values.map((k): Sequence => [
      `column${k}`,
      `Column k = ${signed(k)}`,
      trimmed(rows.map(({ counts }) => counts.get(k))),
    ]),
  ];
  const [line, name, terms] = sequences.find(([one]) => one === state.line) ?? sequences[0];
  return (
    <div className={`row wrap ${styles.sequence}`}>
      <Select
        aria-label="Sequence"
        value={line}
        values={sequences.map(([one]) => one)}
        nameOf={(one) => sequences.find(([other]) => other === one)![1]}
        onChange={(next) => change({ line: next }, 'replace')}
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
