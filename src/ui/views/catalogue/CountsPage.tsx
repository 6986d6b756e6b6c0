import type { ReactNode } from 'react';
import { arityFigure } from '../../../figures/counts/arity.tsx';
import { LABELLED_FACTS, labelledFigure } from '../../../figures/counts/labelled.tsx';
import { levelsFigure } from '../../../figures/counts/levels.tsx';
import { nodesFigure } from '../../../figures/counts/nodes.tsx';
import { SEQUENCE_FACTS, sequencesFigure, type SequenceFacts } from '../../../figures/counts/sequences.tsx';
import type { Listing } from '../../../formats/links/catalogueLink.ts';
import { FigureCard } from '../../figures/FigureCard.tsx';
import { Formula } from '../../widgets/Formula.tsx';
import { Chosen, Lead } from './frame.tsx';
import styles from './catalogue.module.css';

const TRIANGLES = [
  {
    figure: nodesFigure,
    formula: String.raw`t_{n,k} = t_{n-1,k} + (n-1)\,t_{n-1,k-1}`,
    note: 'For n ≥ 3: the last leaf either widens the newest node or makes a new one.',
    oeis: 'A145324',
  },
  {
    figure: arityFigure,
    formula: String.raw`r_{n,k} = \frac{k\;n!}{(k+1)!}`,
    note: 'For 2 ≤ k < n. Just one tree has all of its leaves on the root.',
    oeis: 'A092582',
  },
  {
    figure: levelsFigure,
    formula: String.raw`g_{n,k} = k!\;S(n-1,k)`,
    note: 'S(n − 1, k) counts the ways to part the n − 1 gaps into k blocks, and k! orders the blocks.',
    oeis: 'A019538',
  },
];

function Oeis({ entry }: { entry: string }): ReactNode {
  return (
    <a href={`https://oeis.org/${entry}`} target="_blank" rel="noreferrer">
      OEIS&nbsp;{entry}
    </a>
  );
}

function Sequence({ name, meaning, recurrence, series, oeis, index }: SequenceFacts): ReactNode {
  return (
    <section className={`card ${styles.sequence}`}>
      <div className="row wrap">
        <h3>{name}</h3>
        <p className="hint">
          <Oeis entry={oeis} />, term {index}
        </p>
      </div>
      <p className="hint">{meaning}</p>
      <dl>
        <dt className="label">Recurrence</dt>
        <dd>
          <Formula tex={recurrence} />
        </dd>
        <dt className="label">Generating function</dt>
        <dd>
          <Formula tex={series} />
        </dd>
      </dl>
    </section>
  );
}

export function CountsPage({ state }: { state: Listing }): ReactNode {
  const entries = LABELLED_FACTS.map(({ name, oeis }) => (
    <span key={name}>
      {name}: <Oeis entry={oeis} />.
    </span>
  ));
  return (
    <>
      <Chosen place={state} />
      <div className={styles.body}>
        <Lead title="How many trees have n leaves">
          An underlined number opens the trees that it counts. Each sequence starts 1, 1, and its recurrence gives the
          rest.
        </Lead>
        <div className={styles.sequences}>
          <FigureCard figure={sequencesFigure} state={state} />
          {SEQUENCE_FACTS.map((facts) => (
            <Sequence key={facts.oeis} {...facts} />
          ))}
        </div>
        <Lead title="With named leaves, and no order of children">
          A labelled history has levels, and a topology has none.
        </Lead>
        <FigureCard figure={labelledFigure} state={state} after={<p className="hint row wrap">{entries}</p>} />
        <Lead title="Three triangles">
          Each row shares out the trees with n leaves, so it adds up to a number in the first table.
        </Lead>
        <div className={styles.triangles}>
          {TRIANGLES.map(({ figure, formula, note, oeis }) => (
            <FigureCard
              key={oeis}
              figure={figure}
              state={state}
              after={
                <>
                  <p className={styles.formula}>
                    <Formula tex={formula} />
                  </p>
                  <p className="hint">
                    {note} Compare <Oeis entry={oeis} />.
                  </p>
                </>
              }
            />
          ))}
        </div>
      </div>
    </>
  );
}
