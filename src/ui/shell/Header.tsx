import { Download, Ellipsis, FolderOpen, Link, Presentation, type LucideIcon } from 'lucide-react';
import { useId, useRef, useState, type ReactNode } from 'react';
import { grouped } from '../../core/words.ts';
import { FIGURE_VIEWS } from '../../formats/links/link.ts';
import { openDialog } from '../../store/dialog.ts';
import { explore, useExplore } from '../../store/explore.ts';
import { refuse, tell } from '../../store/notice.ts';
import { offersInSight, useOffers } from '../../store/pictures.ts';
import { useLeftViews } from '../../store/leftViews.ts';
import { isExplore, useRoute } from '../../store/route.ts';
import { chooseTheme, useTheme } from '../../store/theme.ts';
import { DATES_DROPPED, linkDropsDates, MAX_LINK_LENGTH, shareable } from '../../store/treeLink.ts';
import { messageOf } from '../../text/failure.ts';
import { copyLinkTo, useOwnCopyLink } from '../browser/copy.ts';
import { CommandButton, useShortcuts, type Command } from '../commands.tsx';
import { useWindowEvent } from '../hooks/useWindowEvent.ts';
import { Button, LinkButton } from '../widgets/Button.tsx';
import { PRESENT } from './Presenting.tsx';
import { VIEWS, type AppView } from './views.ts';
import styles from './header.module.css';

export const SHOW_SHORTCUTS: Command = {
  label: 'Keyboard shortcuts',
  keys: ['?'],
  run: () => openDialog({ name: 'shortcuts' }),
};

function addToLecture(): void {
  import('../../store/addToLecture.ts').then(
    (loaded) => loaded.addToLecture(),
    (error) => refuse(messageOf(error)),
  );
}

/** The name of the self-contained build. It is empty within that build itself. */
const ONE_FILE: string = import.meta.env.ONE_FILE;

function MoreMenu({ hasTree, hasFigure }: { hasTree: boolean; hasFigure: boolean }): ReactNode {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  const close = (): void => {
    setOpen(false);
    button.current!.focus();
  };
  // A popover would do this by itself, but Safari 16 has none.
  const leave = ({ target }: Event): void => {
    if (target instanceof Element && !target.closest(`.${styles.menu}, .${styles.more}`)) setOpen(false);
  };
  useWindowEvent('pointerdown', open && leave, { capture: true });
  useWindowEvent('keydown', open && (({ key }) => key === 'Escape' && close()));
  const other = useTheme() === 'dark' ? 'light' : 'dark';
  const commands = [
    ...(hasFigure ? [{ label: 'Add to lecture', run: addToLecture }] : []),
    { label: `Use the ${other} theme`, run: () => chooseTheme(other) },
    SHOW_SHORTCUTS,
    ...(hasTree ? [{ label: 'Embed in a course page', run: () => openDialog({ name: 'embed' }) }] : []),
    { label: 'About, and how to cite', run: () => openDialog({ name: 'about' }) },
  ];
  return (
    <>
      <Button
        icon={Ellipsis}
        ref={button}
        bare
        className={styles.more}
        aria-label="More"
        title="More"
        aria-expanded={open}
        aria-controls={id}
        onClick={() => setOpen(!open)}
      />
      <div id={id} className={`card ${styles.menu}`} data-menu hidden={!open} onClick={close}>
        {commands.map(({ label, run }) => (
          <Button key={label} bare onClick={() => run()}>
            {label}
          </Button>
        ))}
        {ONE_FILE && (
          <LinkButton bare href={ONE_FILE} download>
            Download the app as one file
          </LinkButton>
        )}
      </div>
    </>
  );
}

function copyLink(): void {
  const own = useOwnCopyLink.getState().copyLink;
  if (own) return own();
  const hash = shareable(useRoute.getState().hash);
  if (hash !== undefined) {
    const run = (): void => void copyLinkTo(hash, 'Link');
    const { current } = explore.getState();
    const drops = isExplore(useRoute.getState()) && current && linkDropsDates(current);
    return drops ? tell(DATES_DROPPED, { label: 'Copy it without dates', run }) : run();
  }
  refuse(`This tree does not fit in a link of ${grouped(MAX_LINK_LENGTH)} characters. Share it as a file instead.`, {
    label: 'Save it as Newick',
    run: () => openDialog({ name: 'export', format: 'newick' }),
  });
}

export function Header({ current }: { current?: AppView }): ReactNode {
  const exploring = useRoute(isExplore);
  const holdsTree = useExplore((state) => state.current !== undefined);
  const hasTree = holdsTree && exploring;
  const left = useLeftViews();
  const leftAt = (name: string): string | undefined =>
    name === current?.name || (name === 'explore' && holdsTree) ? undefined : left[name];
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
          <a
            key={name}
            href={leftAt(name) ?? `#/${name}${opensAt}`}
            aria-current={name === current?.name ? 'page' : undefined}
          >
            {title}
          </a>
        ))}
      </nav>
      <div className={styles.actions}>
        {actions.map((action) => (
          <CommandButton key={action.label} command={action} icon={action.icon} labelled />
        ))}
      </div>
      <MoreMenu hasTree={hasTree} hasFigure={current !== undefined && FIGURE_VIEWS.includes(current.name)} />
    </header>
  );
}
