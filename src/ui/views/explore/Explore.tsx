import { useState, type ReactNode } from 'react';
import type { Model } from '../../../core/models/model.ts';
import { WELCOME } from '../../../formats/links/exploreLink.ts';
import { useExplore } from '../../../store/explore.ts';
import { useProgress } from '../../../store/progress.ts';
import { treeTitle } from '../../../text/caption.ts';
import { WORDING } from '../../../text/models.ts';
import { useTitle } from '../../hooks/useTitle.ts';
import { Progress } from '../../tree/stage/Progress.tsx';
import { Sidebar } from './sidebar/Sidebar.tsx';
import { TreeWithPlayer } from './TreeWithPlayer.tsx';
import styles from './explore.module.css';

/** Someone who came without a link, and has done no lesson, is shown the way to the first. */
const FIRST_VISIT = (
  <>
    A ranked tree numbers the splits of species in order. New here?{' '}
    <a href="#/learn/histories">Start with a short lesson</a>
  </>
);

function openingText(model: Model): string {
  const matching = WORDING[model].matching.toLowerCase();
  return `The tiles encode this tree as its ${matching}. Splits come one at a time if strong, and may tie if weak. Press Play.`;
}

export function Explore(): ReactNode {
  const indexed = useExplore((state) => state.current?.indexed);
  const fileName = useExplore(({ current }) => (current?.file?.text.typed ? undefined : current?.file?.text.name));
  const welcome = useExplore(({ current }) => current?.source === WELCOME.source);
  const { algorithm, ask } = useExplore((state) => state.options);
  const untaught = useProgress(({ done }) => done.size === 0);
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
          intro={welcome && untaught ? FIRST_VISIT : fileName}
          opening={opening ? openingText(indexed.model) : undefined}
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
