// The state of a stage, without React. `stage.ts` makes a store of it, and the neighbouring files hold its actions.
import type { StoreApi } from 'zustand/vanilla';
import { cached, latestCache } from '../../core/cache.ts';
import { MAX_EDITED_LEAVES } from '../../core/indexed/edits.ts';
import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import { timelineOf, type Beat, type Shown, type Timeline } from '../../core/indexed/shown.ts';
import { cladeAround, isLarge, type Sight } from '../../core/indexed/sight.ts';
import type { TreePart } from '../../core/indexed/treePart.ts';
import { biasOf } from '../../core/models/source.ts';
import type { TreeSpec } from '../../formats/links/exploreLink.ts';
import type { Options } from '../../formats/links/options.ts';
import type { OpenedTree, ReadOptions } from '../../worker/open.ts';
import type { TreeText } from '../kept.ts';
import type { Task } from '../task.ts';

/**
 * What produced a tree, which decides how Back and Undo group trees. All the trees of one gesture, such as dragging a
 * slider, are one step for both. Edits by hand are one step each for Undo, but one step together for Back.
 */
export type Origin = 'link' | 'action' | 'hand' | { gesture: string };

/** The text that a tree was read from, and what the reader made of it. */
export interface OpenedFile extends Omit<OpenedTree, 'indexed'> {
  text: TreeText;
  tolerance: number;
}

export interface Built extends TreeSpec {
  indexed: IndexedTree;
  file?: OpenedFile;
  /** The name under which the browser keeps the tree or its file. */
  kept?: string;
}

export interface CurrentTree extends Built {
  origin: Origin;
}

/** A tree that is being built or read. It holds the request, so that a further change can start from that request. */
export interface PendingTree {
  label: string;
  spec?: TreeSpec;
  reading?: ReadOptions & { text: TreeText };
}

/** The phase of the newest step's animation. */
export interface Motion {
  phase: 'offer' | 'choose' | 'grow' | 'rest';
  /** Whether the step shows its choices, and whether the user took one of them. */
  chooses?: boolean;
  byHand?: boolean;
}

/** A tree that Undo or Redo can return to, without its index, which is large and can be built again. */
export interface Snapshot extends Pick<StageState, 'at' | 'held' | 'sight'> {
  spec: Omit<Built, 'indexed'>;
  /** The options that come and go with a tree that has names or dates. */
  drawnWith?: Pick<Options, 'layout' | 'axis' | 'dateOrigin'>;
}

/** In both lists, the step nearest to the present is the last. */
export interface History<Step = Snapshot> {
  past: Step[];
  future: Step[];
}

/** The text in the permutation or partition field. It is cleared when a tree from any other source is shown. */
export interface Typing {
  text: string;
  error?: unknown;
  /** The series of keystrokes under way, which is one step of Undo, and whether its last key deleted text. */
  edit?: { before: StageState; deleting: boolean };
}

export interface StageState extends History {
  /** The tree on screen, which stays until the next tree is ready. */
  current?: CurrentTree;
  coming?: PendingTree;
  options: Options;

  /** How many leaves have appeared. Unset, the tree is finished. */
  at?: number;
  playing: boolean;
  motion: Motion;
  /** In Ask, whether the answer stays on screen in place of the next question. */
  held?: boolean;

  sight: Sight;
  /** Whether to animate the last change of viewport. A change made by a gesture is not animated. */
  viewportGlides?: boolean;
  /** Whether a long list of names is shown whole, as in a figure, where Explore would scroll it. */
  neverScrolls?: boolean;
  /** The length in pixels of the row of leaves, as measured by the painter. */
  leavesRoom?: number;
  /** The part under the pointer or the keyboard, and the one that was clicked. */
  hovered?: TreePart;
  selected?: TreePart;
  /** The leaf that a search by name led to. */
  found?: number;

  /** How many leaves each leaf is to become, while the user picks a weak step. */
  picks?: number[];
  pickHistory?: History<number[] | undefined>;
  /** The start of a choice's number, while it is being typed. */
  digits?: string;
  /** The choice of a strong step that the pointer is over. */
  preview?: number;
  /** Whether the step just taken by hand matched the tree's actual next step, if the tree had one. */
  guess?: 'own' | 'other';
  /** Why the last move by hand was not made. */
  refusal?: string;
  typing?: Typing;
}

export interface Stage extends Omit<StoreApi<StageState>, 'setState'> {
  /** Applies changes, along with what follows from them. */
  setState(changes: Partial<StageState>): void;
  /** The work on the tree that was asked for last. Its result is whether that tree reached the screen. */
  task: Task<boolean>;
  /** Runs on each built tree just before it is shown. */
  prepare?(built: Built): Built | Promise<Built>;
}

export function setOptions(stage: Stage, changes: Partial<Options>): void {
  stage.setState({ options: { ...stage.getState().options, ...changes } });
}

// Values that are derived from a stage's state. Each function here needs the stage to have a tree.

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
