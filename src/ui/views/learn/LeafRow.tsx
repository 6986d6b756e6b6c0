import { range } from 'd3-array';
import type { ReactNode } from 'react';
import { toPartition } from '../../../core/weak/mapMPrime.ts';
import type { PiecesShow } from '../../../lessons/lesson.ts';
import { plain } from '../../../lessons/trees.ts';
import styles from './screen.module.css';

/** The leaves from `first` to `last`, with the numbers of the gaps between them. */
export function LeafRow({ first, last }: { first: number; last: number }): ReactNode {
  const gaps = range(first, last);
  return (
    <p
      className={`row ${styles.leafRow}`}
      role="img"
      aria-label={`A row of leaves. Its gaps: ${gaps.join(', ') || 'none'}`}
    >
      {gaps.map((gap) => [<i key="leaf" />, <span key="gap">{gap}</span>])}
      <i />
    </p>
  );
}

export function Pieces({ tree }: PiecesShow): ReactNode {
  const [cuts] = toPartition(plain(tree));
  return (
    <div className={`card ${styles.lessonPieces}`}>
      {[...cuts, plain(tree).gaps.length + 1].map((last, i) => [
        i > 0 && <b key="cut">{cuts[i - 1]}</b>,
        <figure key="piece">
          <LeafRow first={(cuts[i - 1] ?? 0) + 1} last={last} />
          <figcaption>leaf {i + 1}</figcaption>
        </figure>,
      ])}
    </div>
  );
}
