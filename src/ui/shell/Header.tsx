import type { ReactNode } from 'react';
import { FIGURE_VIEWS } from '../../formats/links/link.ts';
import { useExplore } from '../../store/explore.ts';
import { isExplore, useRoute } from '../../store/route.ts';
import { Actions } from './Actions.tsx';
import { MoreMenu } from './MoreMenu.tsx';
import { VIEWS, type AppView } from './views.ts';
import styles from './header.module.css';

export function Header({ current }: { current?: AppView }): ReactNode {
  const exploring = useRoute(isExplore);
  const hasTree = useExplore((state) => state.current !== undefined) && exploring;
  return (
    <header className={`unprinted row ${styles.header}`}>
      <h1>Ranked Schröder Trees</h1>
      <nav aria-label="Views">
        {VIEWS.filter((view) => !view.unlisted).map((view) => (
          <a
            key={view.name}
            href={`#/${view.name}${view.opensAt ?? ''}`}
            aria-current={view === current ? 'page' : undefined}
          >
            {view.title}
          </a>
        ))}
      </nav>
      <Actions hasTree={hasTree} />
      <MoreMenu hasTree={hasTree} hasFigure={current !== undefined && FIGURE_VIEWS.includes(current.name)} />
    </header>
  );
}
