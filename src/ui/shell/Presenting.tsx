// Present shows the current view alone, in large type on white, and in full screen where the browser allows.
import { X } from 'lucide-react';
import { useLayoutEffect, type ReactNode } from 'react';
import { create } from 'zustand';
import { explore } from '../../store/explore.ts';
import { setOptions } from '../../store/stage/state.ts';
import { CommandButton, useShortcuts, type Command } from '../commands.tsx';
import { useWindowEvent } from '../hooks/useWindowEvent.ts';
import styles from './shell.module.css';

export const usePresenterWindow = create<Window | undefined>(() => undefined);

/** Whether the projector is blanked. */
export const useBlank = create<boolean>(() => false);

export const PRESENT: Command = {
  label: 'Present',
  // A clicker's start button sends F5 and Escape in turn.
  keys: ['p', 'F5', 'Shift+F5'],
  run() {
    setOptions(explore, { presenting: true });
    // Where the browser has no full screen, or refuses it, Present still fills the window.
    document.documentElement.requestFullscreen?.().catch(() => {});
  },
};

export const LEAVE_PRESENT: Command = {
  label: 'Leave Present',
  keys: ['Escape', 'p'],
  run: () => setOptions(explore, { presenting: false }),
};

const setBlank = (blank: boolean): void => useBlank.setState(blank, true);

/** Keeps the screen awake and follows full screen, until the function that is returned is called. */
function holdScreen(): () => void {
  // A browser takes the lock back when its tab is hidden, and may refuse it.
  let lock: Promise<WakeLockSentinel | void> | undefined;
  const keepAwake = (): void => void (document.hidden || (lock = navigator.wakeLock?.request().catch(() => {})));
  // The browser takes Escape for itself in full screen, so leaving that leaves Present, unless a second window did it.
  const leave = (): void => {
    if (!document.fullscreenElement && !usePresenterWindow.getState()) LEAVE_PRESENT.run();
  };
  const listening = new AbortController();
  document.addEventListener('visibilitychange', keepAwake, listening);
  document.addEventListener('fullscreenchange', leave, listening);
  keepAwake();
  return () => {
    listening.abort();
    void lock?.then((held) => held?.release());
    setBlank(false);
    if (document.fullscreenElement && !explore.getState().options.presenting) void document.exitFullscreen();
  };
}

/** The exit button and blank screen of Present mode. Set `corner` if the view has no exit button of its own. */
export function Presenting({ corner }: { corner: boolean }): ReactNode {
  const blank = useBlank();
  useLayoutEffect(holdScreen, []);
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
