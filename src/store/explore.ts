import { create } from 'zustand';
import type { Direction } from '../core/indexed/directions.ts';
import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import { isLarge, type Sight } from '../core/indexed/sight.ts';
import type { DateOrigin } from '../core/tree/times.ts';
import type { Choice } from '../formats/links/exploreLink.ts';
import { INITIAL_OPTIONS, type ExploreOptions } from '../formats/links/options.ts';
import type { Opened, Picking } from '../worker/open.ts';
import type { TreeText } from './kept.ts';

/** How a tree came, which decides whether Back returns to the one before it. */
export type Origin = 'link' | 'action' | { gesture: string };

/** The text that a tree was read from, and what the reader made of it. */
export interface OpenedFile extends Omit<Opened, 'indexed'> {
  text: TreeText;
  tolerance: number;
}

export interface Built extends Choice {
  indexed: IndexedTree;
  file?: OpenedFile;
  /** The name under which the browser keeps the tree or its file. */
  kept?: string;
}

export interface CurrentTree extends Built {
  origin: Origin;
}

/** Work on the next tree, with what was asked for, so that a further change can start from it. */
export interface Coming {
  label: string;
  progress?: number;
  choice?: Choice;
  reading?: Picking & { text: TreeText };
}

export interface ExploreState {
  /** It stays until the next tree is ready. */
  current?: CurrentTree;
  coming?: Coming;
  /** How many leaves have appeared. Unset, the tree is finished. */
  at?: number;
  playing: boolean;
  options: ExploreOptions;
  sight: Sight;
  /** The leaf that a search by name led to. */
  found?: { leaf: number };
}

export const useExplore = create<ExploreState>(() => ({ playing: false, options: INITIAL_OPTIONS, sight: {} }));

export function isHandsOn({ ask, edit }: ExploreOptions): boolean {
  return ask || edit;
}

type Switches = Record<'shape' | 'future' | 'byNode' | 'log' | 'dates' | 'slant' | 'plot', boolean>;

/** What the options come to for one tree. */
export function switchesOf(
  indexed: IndexedTree,
  options: ExploreOptions,
): Switches & { direction: Direction; dateOrigin: DateOrigin } {
  const { shape, future, byNode, axis, layout, slanted, plot, dateOrigin } = options;
  const handsOn = isHandsOn(options);
  return {
    shape,
    plot,
    dateOrigin,
    // A question must not show its answer, and is about one leaf.
    future: future && !handsOn,
    byNode: (byNode || options.backwards) && !handsOn,
    log: axis === 'log' || (axis !== 'linear' && isLarge(indexed)),
    dates: axis === 'dates' && indexed.times !== undefined,
    slant: slanted,
    direction: layout,
  };
}

export function playsBackwards(options: ExploreOptions): boolean {
  return options.backwards && !isHandsOn(options);
}

export function setSight(sight: Sight): void {
  useExplore.setState({ sight });
}

export function setOptions(changes: Partial<ExploreOptions>): void {
  useExplore.setState(({ options }) => ({ options: { ...options, ...changes } }));
}

export function moveTo(leaves: number, playing: boolean): void {
  useExplore.setState(({ current }) => ({
    at: leaves < current!.indexed.measures.leaves ? leaves : undefined,
    playing,
  }));
}

/** How many leaves the stage shows. It lags behind `at` while a step's choices are on show, and is unset at the end. */
export const useLeavesDrawn = create<number | undefined>(() => undefined);
