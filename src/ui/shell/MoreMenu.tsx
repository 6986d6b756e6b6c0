import { Ellipsis } from 'lucide-react';
import { useId, useRef, useState, type ReactNode } from 'react';
import { openDialog } from '../../store/dialog.ts';
import { refuse } from '../../store/notice.ts';
import { chooseTheme, useTheme } from '../../store/theme.ts';
import { messageOf } from '../../text/failure.ts';
import type { Command } from '../commands/commands.ts';
import { useWindowEvent } from '../hooks/useWindowEvent.ts';
import { Button, LinkButton } from '../widgets/Button.tsx';
import styles from './header.module.css';

export const SHOW_SHORTCUTS: Command = {
  label: 'Keyboard shortcuts',
  keys: ['?'],
  run: () => openDialog({ name: 'shortcuts' }),
};
const ADD_TO_LECTURE: Command = {
  label: 'Add to lecture',
  run: () =>
    import('../../store/addToLecture.ts').then(
      ({ addToLecture }) => addToLecture(),
      (error) => refuse(messageOf(error)),
    ),
};
const EMBED: Command = { label: 'Embed in a course page', run: () => openDialog({ name: 'embed' }) };

/** The name of the self-contained build. It is empty within that build itself. */
const ONE_FILE: string = import.meta.env.ONE_FILE;

export function MoreMenu({ hasTree, hasFigure }: { hasTree: boolean; hasFigure: boolean }): ReactNode {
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
    ...(hasFigure ? [ADD_TO_LECTURE] : []),
    { label: `Use the ${other} theme`, run: () => chooseTheme(other) },
    SHOW_SHORTCUTS,
    ...(hasTree ? [EMBED] : []),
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
      <div id={id} className={`card ${styles.menu}`} data-menu hidden={!open}>
        {commands.map(({ label, run }) => (
          <Button
            key={label}
            bare
            onClick={() => {
              close();
              run();
            }}
          >
            {label}
          </Button>
        ))}
        {ONE_FILE && (
          <LinkButton bare href={ONE_FILE} download onClick={close}>
            Download the app as one file
          </LinkButton>
        )}
      </div>
    </>
  );
}
