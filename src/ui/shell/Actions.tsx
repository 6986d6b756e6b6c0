import { Download, FolderOpen, Link, Presentation, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { grouped } from '../../core/numbers/digits.ts';
import { openDialog } from '../../store/dialog.ts';
import { explore } from '../../store/explore.ts';
import { refuse, tell } from '../../store/notice.ts';
import { offersInSight, useOffers } from '../../store/pictures.ts';
import { isExplore, useRoute } from '../../store/route.ts';
import { useOwnCopyLink } from '../../store/sharing.ts';
import { DATES_DROPPED, linkDropsDates, MAX_LINK_LENGTH, shareable } from '../../store/treeLink.ts';
import { copyLinkTo } from '../browser/copy.ts';
import { CommandButton } from '../commands/CommandButton.tsx';
import { useShortcuts, type Command } from '../commands/commands.ts';
import { PRESENT } from './present.ts';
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
    run: () => openDialog({ name: 'export', format: 'newick' }),
  });
}

const OPEN: Command = { label: 'Open', keys: ['o'], run: () => openDialog({ name: 'open' }) };
const EXPORT: Command = { label: 'Export', keys: ['e'], run: () => openDialog({ name: 'export' }) };
const EXPORT_PICTURE: Command = { ...EXPORT, run: () => openDialog({ name: 'export', offers: offersInSight() }) };
const COPY_LINK: Command = { label: 'Copy link', run: copyLink };

/** The header's buttons. Export shows only while Explore has a tree, or the page offers a picture. */
export function Actions({ hasTree }: { hasTree: boolean }): ReactNode {
  const offered = useOffers(({ size }) => size > 0);
  const all: [Command, LucideIcon][] = [
    [OPEN, FolderOpen],
    [hasTree ? EXPORT : EXPORT_PICTURE, Download],
    [COPY_LINK, Link],
    [PRESENT, Presentation],
  ];
  const actions = all.filter(([command]) => offered || command !== EXPORT_PICTURE);
  useShortcuts(actions.map(([command]) => command));
  return (
    <div className={styles.actions}>
      {actions.map(([command, icon]) => (
        <CommandButton key={command.label} command={command} icon={icon}>
          <span>{command.label}</span>
        </CommandButton>
      ))}
    </div>
  );
}
