// Present shows the current view alone, in large type on white, and in full screen where the browser allows.
import { create } from 'zustand';
import { explore } from '../../store/explore.ts';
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
