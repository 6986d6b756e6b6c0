import { X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { CommandButton } from '../commands/CommandButton.tsx';
import { useShortcuts } from '../commands/commands.ts';
import { useWindowEvent } from '../hooks/useWindowEvent.ts';
import { LEAVE_PRESENT, PRESENT, useBlank } from './present.ts';
import styles from './shell.module.css';

/** Keeps the screen from sleeping. A browser takes the lock back when its tab is hidden, and may refuse it. */
function keepAwake(): () => void {
  let lock: Promise<WakeLockSentinel | void> | undefined;
  const request = (): void => void (document.hidden || (lock = navigator.wakeLock?.request().catch(() => {})));
  request();
  document.addEventListener('visibilitychange', request);
  return () => {
    document.removeEventListener('visibilitychange', request);
    void lock?.then((held) => held?.release());
  };
}

const setBlank = (blank: boolean): void => useBlank.setState(blank, true);

/** The exit button and blank screen of Present mode. Set `corner` if the view has no exit button of its own. */
export function Presenting({ corner }: { corner: boolean }): ReactNode {
  const blank = useBlank();
  useEffect(keepAwake, []);
  useEffect(() => () => setBlank(false), []);
  useShortcuts([
    LEAVE_PRESENT,
    { ...PRESENT, label: 'Full screen', keys: ['F5', 'Shift+F5'] },
    { label: 'Blank the screen', keys: ['b', '.'], codes: ['KeyB', 'Period'], run: () => setBlank(true) },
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
        <header className={`unprinted ${styles.presentCorner}`}>
          <h1 className="unseen">Ranked Schröder Trees</h1>
          <CommandButton command={LEAVE_PRESENT} icon={X} bare />
        </header>
      )}
      {blank && <div className={styles.blank} data-testid="blank" onClick={() => setBlank(false)} />}
    </>
  );
}
