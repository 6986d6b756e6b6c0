import { lazy, Suspense, type ReactNode } from 'react';
import { useExplore } from '../../../store/explore.ts';
import { NextTreeProgress } from '../../tree/stage/NextTreeProgress.tsx';
import { Sidebar } from './sidebar/Sidebar.tsx';
import { TreeWithPlayer } from './TreeWithPlayer.tsx';
import './explore.css';

const TreeWithEditor = lazy(() => import('./TreeWithEditor.tsx'));

export function Explore(): ReactNode {
  const Middle = useExplore((state) => state.options.edit) ? TreeWithEditor : TreeWithPlayer;
  const indexed = useExplore((state) => state.current?.indexed);
  return (
    <main className="explore">
      <Sidebar indexed={indexed} />
      {indexed ? (
        <Suspense>
          <Middle indexed={indexed} />
        </Suspense>
      ) : (
        <div className="tree-column">
          <div className="stage card">
            <NextTreeProgress />
          </div>
        </div>
      )}
    </main>
  );
}
