import { Download, FolderOpen, Link, Presentation, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { grouped } from '../../core/numbers/digits.ts';
import { FIGURE_VIEWS } from '../../formats/links/link.ts';
import { openDialog } from '../../store/dialog.ts';
import { explore, useExplore } from '../../store/explore.ts';
import { refuse, tell } from '../../store/notice.ts';
import { offersInSight, useOffers } from '../../store/pictures.ts';
import { isExplore, useRoute } from '../../store/route.ts';
import { useOwnCopyLink } from '../../store/sharing.ts';
import { DATES_DROPPED, linkDropsDates, MAX_LINK_LENGTH, shareable } from '../../store/treeLink.ts';
import { copyLinkTo } from '../browser/copy.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { useShortcuts, type Command } from '../commands/commands.ts';
import { MoreMenu } from './MoreMenu.tsx';
import { PRESENT } from './present.ts';
import { VIEWS, type AppView } from './views.ts';
import styles from './header.module.css';

function copyLink(): void {
  const own = useOwnCopyLink.getState().copyLink;
  if (own) return own();
  const hash = shareable(useRoute.getState().hash);
  if (hash !== undefined) {
    const run = (): void => void copyLinkTo(hash, 'Link');
    const drops = isExplore(useRoute.getState()) && linkDropsDates(explore.getState().current!);
    return drops ? tell(DATES_DROPPED, { label: 'Copy it without dates', run }) : run();
  }
  refuse(`This tree does not fit in a link of ${grouped(MAX_LINK_LENGTH)} characters. Share it as a file instead.`, {
    label: 'Save it as Newick',
    run: () => openDialog({ name: 'export', initialFormat: 'newick' }),
  });
}

export function Header({ current }: { current?: AppView }): ReactNode {
  const exploring = useRoute(isExplore);
  const hasTree = useExplore((state) => state.current !== undefined) && exploring;
  const offered = useOffers(({ size }) => size > 0);
  const openExport = (): void => openDialog({ name: 'export', offers: hasTree ? undefined : offersInSight() });
  const actions: (Command & { icon: LucideIcon })[] = [
    { label: 'Open', keys: ['o'], icon: FolderOpen, run: () => openDialog({ name: 'open' }) },
    ...(hasTree || offered ? [{ label: 'Export', keys: ['e'], icon: Download, run: openExport }] : []),
    { label: 'Copy link', icon: Link, run: copyLink },
    { ...PRESENT, icon: Presentation },
  ];
  useShortcuts(actions);
  return (
    <header className={`unprinted row ${styles.header}`}>
      <h1>Ranked Schröder Trees</h1>
      <nav aria-label="Views">
        {VIEWS.filter((view) => !view.unlisted).map(({ name, title, opensAt = '' }) => (
          <a key={name} href={`#/${name}${opensAt}`} aria-current={name === current?.name ? 'page' : undefined}>
            {title}
          </a>
        ))}
      </nav>
      <div className={styles.actions}>
        {actions.map((action) => (
          <CommandButton key={action.label} command={action} icon={action.icon}>
            <span>{action.label}</span>
          </CommandButton>
        ))}
      </div>
      <MoreMenu hasTree={hasTree} hasFigure={current !== undefined && FIGURE_VIEWS.includes(current.name)} />
    </header>
  );
}
