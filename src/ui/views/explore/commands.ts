import { setOptions, useExplore } from '../../../store/explore.ts';
import { showNeighbour } from '../../../store/otherTrees.ts';
import { newRandomTree } from '../../../store/sampling.ts';
import type { Command } from '../../commands/commands.ts';

export const NEW_TREE: Command = { label: 'New random tree', keys: ['n'], run: newRandomTree };

export const PREVIOUS_TREE: Command = { label: 'Previous tree', keys: ['j'], run: () => showNeighbour(-1n) };
export const NEXT_TREE: Command = { label: 'Next tree', keys: ['l'], run: () => showNeighbour(1n) };

export const TOGGLE_SHAPE: Command = {
  label: 'Shape only, or by time',
  keys: ['s'],
  run: () => setOptions({ shape: !useExplore.getState().options.shape }),
};

export const BUILD_BY_HAND: Command = {
  label: 'Build by hand',
  keys: ['b'],
  run() {
    useExplore.setState(({ options }) => ({
      at: undefined,
      playing: false,
      options: { ...options, edit: !options.edit },
    }));
    // On a phone the button is a screen below the tree.
    scrollTo({ top: 0 });
  },
};

export const PRESENT: Command = {
  label: 'Present',
  keys: ['p'],
  run() {
    setOptions({ present: true });
    // Where the browser has no full screen, or refuses it, Present still fills the window.
    document.documentElement.requestFullscreen?.().catch(() => {});
  },
};
