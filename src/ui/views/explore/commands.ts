import { DIRECTIONS } from '../../../core/indexed/directions.ts';
import { MODELS } from '../../../core/models/model.ts';
import { PARAMETERS } from '../../../core/tree/measure.ts';
import { isHandsOn, setOptions, useExplore } from '../../../store/explore.ts';
import { showNeighbour } from '../../../store/otherTrees.ts';
import { newRandomTree, switchModel } from '../../../store/sampling.ts';
import type { Command } from '../../commands/commands.ts';

export const NEW_TREE: Command = { label: 'New random tree', keys: ['n'], run: newRandomTree };

export const OTHER_MODEL: Command = {
  label: 'Strong, or weak',
  keys: ['w'],
  run: () => void switchModel(MODELS.find((model) => model !== useExplore.getState().current?.model)!),
};

export const PREVIOUS_TREE: Command = { label: 'Previous tree', keys: ['j'], run: () => showNeighbour(-1n) };
export const NEXT_TREE: Command = { label: 'Next tree', keys: ['l'], run: () => showNeighbour(1n) };

export const TOGGLE_SHAPE: Command = {
  label: 'Shape only, or by time',
  keys: ['s'],
  run: () => setOptions({ shape: !useExplore.getState().options.shape }),
};

export const TOGGLE_PLOT: Command = {
  label: 'Enlarge the dot plot',
  keys: ['g'],
  run: () => setOptions({ plot: !useExplore.getState().options.plot }),
};

export const NEXT_LAYOUT: Command = {
  label: 'Turn time down, right or round',
  keys: ['t'],
  run: () =>
    setOptions({
      layout: DIRECTIONS[(DIRECTIONS.indexOf(useExplore.getState().options.layout) + 1) % DIRECTIONS.length],
    }),
};

/** Turns the choices on, under one of their two names, or off under both. */
function toggleHands(name: 'ask' | 'edit'): void {
  useExplore.setState(({ options, at }) => ({
    at: name === 'edit' ? undefined : at,
    playing: false,
    options: { ...options, ask: false, edit: false, [name]: !isHandsOn(options) },
  }));
}

export const ASK: Command = { label: 'Ask the class', keys: ['q'], run: () => toggleHands('ask') };

/** It is asking, from the finished tree on. */
export const BUILD_BY_HAND: Command = {
  label: 'Build by hand',
  keys: ['b'],
  run() {
    toggleHands('edit');
    // On a phone the button is a screen below the tree.
    scrollTo({ top: 0 });
  },
};

export const NEXT_LENS: Command = {
  label: 'Mark the next parameter',
  keys: ['m'],
  run: () => setOptions({ lens: PARAMETERS[PARAMETERS.indexOf(useExplore.getState().options.lens!) + 1] }),
};
