import { DIRECTIONS } from '../../../core/indexed/directions.ts';
import { rulesOf, type Model } from '../../../core/models/model.ts';
import { PARAMETERS, type Parameter } from '../../../core/tree/tree.ts';
import type { Options } from '../../../formats/links/options.ts';
import { explore } from '../../../store/explore.ts';
import { showNeighbour } from '../../../store/otherTrees.ts';
import { toggleAsk } from '../../../store/stage/hand.ts';
import { newRandomTree, switchModel } from '../../../store/stage/sampling.ts';
import { setOptions } from '../../../store/stage/state.ts';
import type { Command } from '../../commands.tsx';

export const NEW_TREE: Command = { label: 'New random tree', keys: ['n'], run: () => newRandomTree(explore) };

export const OTHER_MODEL: Command = {
  label: 'Strong, or weak',
  keys: ['w'],
  run: () => void switchModel(explore, explore.getState().current?.model === 'strong' ? 'weak' : 'strong'),
};

export const PREVIOUS_TREE: Command = { label: 'Previous tree', keys: ['j'], run: () => showNeighbour(-1n) };
export const NEXT_TREE: Command = { label: 'Next tree', keys: ['l'], run: () => showNeighbour(1n) };

function optionCommand(label: string, key: string, changed: (options: Options) => Partial<Options>): Command {
  return { label, keys: [key], run: () => setOptions(explore, changed(explore.getState().options)) };
}

export const TOGGLE_SHAPE = optionCommand('Shape only, or by time', 's', ({ shape }) => ({ shape: !shape }));
export const TOGGLE_PLOT = optionCommand('Show the dot plot', 'g', ({ plot }) => ({ plot: !plot }));
export const NEXT_LAYOUT = optionCommand('Change the direction of time', 't', ({ layout }) => ({
  layout: DIRECTIONS[(DIRECTIONS.indexOf(layout) + 1) % DIRECTIONS.length],
}));

/** Build by hand is Ask mode, started at the last step. */
export const BUILD_BY_HAND: Command = {
  label: 'Build by hand',
  keys: ['b'],
  run() {
    toggleAsk(explore, { at: undefined });
    // On a phone the button is a screen below the tree.
    scrollTo({ top: 0 });
  },
};

/** A strong tree has one node on each level, so its levels are not listed beside its nodes. */
export function listedParameters(model: Model): Parameter[] {
  return PARAMETERS.filter((name) => name !== 'levels' || rulesOf(model).ties);
}

export const NEXT_LENS = optionCommand('Mark the next parameter', 'm', ({ lens }) => {
  const listed = listedParameters(explore.getState().current!.model);
  return { lens: listed[listed.findIndex((name) => name === lens) + 1], against: undefined };
});
