// All that one stage holds. It has no React in it: `stage.ts` makes a store of it, and the files beside it hold its actions.
import type { StoreApi } from 'zustand/vanilla';
import type { IndexedTree } from '../../core/indexed/indexedTree.ts';
import type { Sight } from '../../core/indexed/sight.ts';
import type { TreePart } from '../../core/indexed/treePart.ts';
import type { TreeSpec } from '../../formats/links/exploreLink.ts';
import type { Options } from '../../formats/links/options.ts';
import { JobRunner } from '../../worker/jobRunner.ts';
import type { OpenedTree, ReadOptions } from '../../worker/open.ts';
import type { TreeText } from '../kept.ts';
import type { Task } from '../task.ts';

/**
 * How a tree came, which decides whether Back and Undo return to the one before it. The trees of one gesture, such as the
 * drag of a slider, are one step for both. Moves by hand are a step each for Undo, and one together for Back.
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

/** Work on the next tree, with what was asked for, so that a further change can start from it. */
export interface PendingTree {
  label: string;
  spec?: TreeSpec;
  reading?: ReadOptions & { text: TreeText };
}

/** How far the newest step has got through its beats. */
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

/** A run of keys in the field of the matching object. */
export interface Edit {
  before: StageState;
  /** Whether its last key deleted text. */
  deleting: boolean;
}

/** The text in that field. It lasts as long as the tree that it made, or left on screen. */
export interface Typing {
  text: string;
  error?: unknown;
  edit?: Edit;
}

export interface StageState extends History {
  /** It stays until the next tree is ready. */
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
  /** Whether the last change of viewport glides, as it does unless a gesture made it. */
  viewportGlides?: boolean;
  /** The pixels that the line of leaves has, as the painter found. */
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
  /** The place of a strong step that the pointer is on. */
  preview?: number;
  /** Whether the step just taken by hand was the tree's own, if it had one there. */
  guess?: 'own' | 'other';
  /** Why the last move by hand was not made. */
  refusal?: string;
  typing?: Typing;
}

export interface Stage extends Omit<StoreApi<StageState>, 'setState'> {
  /** Applies changes, along with what follows from them. */
  setState(changes: Partial<StageState>): void;
  runner: JobRunner;
  /** The work on the tree that was asked for last. Its result is whether that tree reached the screen. */
  task: Task<boolean>;
  /** A last step before a tree is shown. */
  prepare?(built: Built): Built | Promise<Built>;
}

export function setOptions(stage: Stage, changes: Partial<Options>): void {
  stage.setState({ options: { ...stage.getState().options, ...changes } });
}
