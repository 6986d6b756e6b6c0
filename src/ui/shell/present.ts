// Present shows the current view alone, in large type on white, and in full screen where the browser allows.
import { useLayoutEffect } from 'react';
import { create } from 'zustand';
import { explore, useExplore } from '../../store/explore.ts';
import { setOptions } from '../../store/stage/state.ts';
import type { Command } from '../commands/commands.ts';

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

/** The browser takes Escape for itself while in full screen, so leaving full screen also leaves Present. Opening a second window does not. */
export function usePresent(): boolean {
  const presenting = useExplore(({ options }) => options.presenting);
  useLayoutEffect(() => {
    document.documentElement.toggleAttribute('data-present', presenting);
    if (!presenting) return;
    const onChange = (): void => {
      if (!document.fullscreenElement && !usePresenterWindow.getState()) LEAVE_PRESENT.run();
    };
    document.addEventListener('fullscreenchange', onChange);
    return () => {
      document.removeEventListener('fullscreenchange', onChange);
      if (document.fullscreenElement && !explore.getState().options.presenting) void document.exitFullscreen();
    };
  }, [presenting]);
  return presenting;
}
