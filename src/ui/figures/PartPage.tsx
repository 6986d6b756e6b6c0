import { useEffect, useState, type ReactNode } from 'react';
import { stepsAt } from '../../figures/readFigure.ts';
import { useExplore } from '../../store/explore.ts';
import { createFigure } from '../../store/figure.ts';
import { go, record, useRoute } from '../../store/route.ts';
import { clickerCommands, dropFocus, useShortcuts } from '../commands.tsx';
import { Enlarged } from './Fit.tsx';
import { LinkFigure } from './LinkFigure.tsx';
import styles from './figures.module.css';

/** One part of a page, alone and as large as it can be. In Present, a clicker takes its steps. */
export default function PartPage(): ReactNode {
  const arrivals = useRoute((route) => route.arrivals);
  const presenting = useExplore(({ options }) => options.presenting);
  return <Part key={`${arrivals} ${presenting}`} stepped={presenting} />;
}

function Part({ stepped }: { stepped: boolean }): ReactNode {
  const [figure] = useState(() => createFigure(useRoute.getState().hash, stepsAt, stepped ? 0 : undefined));
  useEffect(
    () => figure.pane.route.subscribe(({ hash, arrived }) => (arrived ? go(hash) : record(hash, 'replace'))),
    [figure],
  );
  useShortcuts(stepped ? clickerCommands(figure.press) : []);
  return (
    <main className={styles.page} onClick={dropFocus}>
      <Enlarged>
        <LinkFigure figure={figure} fitted />
      </Enlarged>
    </main>
  );
}
