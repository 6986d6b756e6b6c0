// Values that are derived from a stage's state. Each function here needs the stage to have a tree.
import { cached, latestCache } from '../../core/cache.ts';
import { MAX_EDITED_LEAVES } from '../../core/indexed/edits.ts';
import type { Beat, Shown } from '../../core/indexed/shown.ts';
import { cladeAround, isLarge } from '../../core/indexed/sight.ts';
import { timelineOf, type Timeline } from '../../core/indexed/timeline.ts';
import { biasOf } from '../../core/models/source.ts';
import type { Options } from '../../formats/links/options.ts';
import type { StageState } from './state.ts';

/** The options in effect. Ask mode overrides those that would give away the answer or skip the next leaf. */
export function optionsOf({ options }: StageState): Options {
  if (options.ask) return { ...options, future: false, byNode: false, backwards: false };
  return { ...options, byNode: options.byNode || options.backwards };
}

/** The steps that the player runs through. */
export function runOf(state: StageState): Timeline {
  return timelineOf(state.current!.indexed, optionsOf(state).byNode);
}

/** The player's current step. The picture shows the previous step while this step's choices are displayed. */
export function stepOf(state: StageState): number {
  return runOf(state).stepAt(state.at ?? Infinity);
}

export function leavesSoFar(state: StageState): number {
  return runOf(state).leavesAt(stepOf(state));
}

export function canGrowByHand(state: StageState): boolean {
  return !isLarge(state.current!.indexed) && leavesSoFar(state) < MAX_EDITED_LEAVES;
}

/** Whether the user is being asked for the next step, or will be as soon as the last one has stopped moving. */
export function awaitsChoice(state: StageState): boolean {
  return state.options.ask && !state.held && canGrowByHand(state);
}

/** The state as it will be once the current step's animation has finished. */
export function settled(state: StageState): StageState {
  return state.motion.phase === 'rest' ? state : { ...state, motion: { phase: 'rest' } };
}

function beatOf(state: StageState): Beat {
  const { phase } = state.motion;
  if (optionsOf(state).backwards) return 'merge';
  if (phase !== 'rest') return phase;
  return awaitsChoice(state) ? 'ask' : 'grow';
}

const lastShown = latestCache<Shown>();

/** What the stage shows. The same object is returned until its contents change, so components can subscribe to it. */
export const shownOf = cached((state: StageState): Shown => {
  const { indexed, source, model } = state.current!;
  const [timeline, beat] = [runOf(state), beatOf(state)];
  const step = stepOf(state) - Number(beat === 'offer' || beat === 'choose');
  const asked = state.options.ask && !isLarge(indexed);
  const key = JSON.stringify([timeline.byLevel, step, beat, state.sight.clade, asked]);
  return lastShown(indexed, key, () => {
    const clade = cladeAround(indexed, state.sight.clade);
    return { indexed, timeline, step, beat, clade, bias: biasOf(source, model), asked };
  });
});
