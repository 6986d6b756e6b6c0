import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { CommandButton } from '../commands/CommandButton.tsx';
import { useShortcuts } from '../commands/commands.ts';
import { useWindowEvent } from '../hooks/useWindowEvent.ts';
import { LEAVE_PRESENT, PRESENT } from './present.ts';
import styles from './shell.module.css';

/** The exit button and blank screen of Present mode. Set `corner` if the view has no exit button of its own. */
export function Presenting({ corner }: { corner: boolean }): ReactNode {
  const [blank, setBlank] = useState(false);
  useShortcuts([
    LEAVE_PRESENT,
    { ...PRESENT, label: 'Full screen', keys: ['F5', 'Shift+F5'] },
    { label: 'Blank the screen', keys: ['b', '.'], run: () => setBlank(true) },
  ]);
  // The next key only brings the picture back, or the class would miss a step.
  const wake = (event: Event): void => {
    event.preventDefault();
    setBlank(false);
  };
  useWindowEvent('keydown', blank && wake, { capture: true });
  return (
    <>
      {corner && (
        <header className={styles.presentCorner}>
          <h1 className="unseen">Ranked Schröder Trees</h1>
          <CommandButton command={LEAVE_PRESENT} icon={X} bare />
        </header>
      )}
      {blank && <div className={styles.blank} data-testid="blank" onClick={() => setBlank(false)} />}
    </>
  );
}
