import { useState, type ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { count } from '../../../core/models/model.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { WELCOME } from '../../../formats/links/exploreLink.ts';
import { useExplore } from '../../../store/explore.ts';
import { useProgress } from '../../../store/progress.ts';
import { treeTitle } from '../../../text/caption.ts';
import { WORDING } from '../../../text/models.ts';
import { leaves } from '../../../text/words.ts';
import { useTitle } from '../../hooks/useTitle.ts';
import { Progress } from '../../tree/stage/Progress.tsx';
import { Sidebar } from './sidebar/Sidebar.tsx';
import { TreeWithPlayer } from './TreeWithPlayer.tsx';
import styles from './explore.module.css';

const DEFINITION =
  'In a ranked Schröder tree, species split in two or more, and the splits are numbered in time order.';

/** What is said under the first tree, until the visitor does something with it. */
function Welcome({ indexed: { model, measures } }: { indexed: IndexedTree }): ReactNode {
  const untaught = useProgress(({ done }) => done.size === 0);
  return (
    <>
      This is one of the {grouped(count(model, measures.leaves))} <i>{model}</i> ones with {leaves(measures.leaves)}:{' '}
      {WORDING[model].welcome} Press Play
      {untaught && (
        <>
          , or take a <a href="#/learn/histories">short lesson</a>
        </>
      )}
      . <small className="hint">From “Ranked Schröder Trees”, by Bodini, Genitrini and Naima.</small>
    </>
  );
}

export function Explore(): ReactNode {
  const indexed = useExplore((state) => state.current?.indexed);
  const fileName = useExplore(({ current }) => (current?.file?.text.typed ? undefined : current?.file?.text.name));
  const welcome = useExplore(({ current }) => current?.source === WELCOME.source);
  const { algorithm, ask } = useExplore((state) => state.options);
  const [begun, setBegun] = useState(false);
  const begins = useExplore(({ at, options }) => at !== undefined || options.ask || options.algorithm);
  if (begins && !begun) setBegun(true);
  const opening = welcome && !begun;
  useTitle(fileName ?? (indexed && !welcome && treeTitle(indexed)), 'Explore');
  return (
    <main className={styles.explore} data-algorithm={algorithm || undefined} data-asking={ask || undefined}>
      <Sidebar indexed={indexed} quiet={opening} />
      {indexed ? (
        <TreeWithPlayer
          intro={welcome ? DEFINITION : fileName}
          opening={opening ? <Welcome indexed={indexed} /> : undefined}
        />
      ) : (
        <div className={styles.treeColumn}>
          <div className="card" style={{ position: 'relative' }}>
            <Progress />
          </div>
        </div>
      )}
    </main>
  );
}
