import { useState, type ReactNode } from 'react';
import { WELCOME } from '../../../formats/links/exploreLink.ts';
import { useExplore } from '../../../store/explore.ts';
import { useProgress } from '../../../store/progress.ts';
import { treeTitle } from '../../../text/caption.ts';
import { useTitle } from '../../hooks/useTitle.ts';
import { Progress } from '../../tree/stage/Progress.tsx';
import { Sidebar } from './sidebar/Sidebar.tsx';
import { TreeWithPlayer } from './TreeWithPlayer.tsx';
import './explore.css';

/** Someone who came without a link, and has done no lesson, is shown the way to the first. */
function FirstVisit(): ReactNode {
  return (
    <>
      New to ranked trees? <a href="#/learn/histories">Start with a short lesson</a>
    </>
  );
}

const OPENING = 'A ranked tree numbers the splits of species in the order they happened. Press Play to watch it grow.';

export function Explore(): ReactNode {
  const indexed = useExplore((state) => state.current?.indexed);
  const fileName = useExplore(({ current }) => (current?.file?.text.typed ? undefined : current?.file?.text.name));
  const welcome = useExplore(({ current }) => current?.source === WELCOME.source);
  const untaught = useProgress(({ done }) => done.size === 0);
  const [begun, setBegun] = useState(false);
  const begins = useExplore(({ at, options }) => at !== undefined || Boolean(options.ask) || options.algorithm);
  if (begins && !begun) setBegun(true);
  const opening = welcome && !begun;
  useTitle(fileName ?? (indexed && !welcome && treeTitle(indexed)), 'Explore');
  return (
    <main className="explore">
      <Sidebar indexed={indexed} quiet={opening} />
      {indexed ? (
        <TreeWithPlayer
          intro={welcome && untaught ? <FirstVisit /> : fileName}
          opening={opening ? OPENING : undefined}
        />
      ) : (
        <div className="tree-column">
          <div className="stage card">
            <Progress />
          </div>
        </div>
      )}
    </main>
  );
}
