import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import type { TreePart } from '../core/indexed/treePart.ts';
import type { Theme } from './palette.ts';

/** Past this many leaves a tree is drawn in outline on a canvas, at a cost that follows the pixels. */
const MAX_SVG_LEAVES = 600;

/** A stretch of the tree's positions or times, in fractions of the whole. */
export interface Span {
  start: number;
  size: number;
}

/** What is in sight. */
export interface ZoomWindow {
  position: Span;
  time: Span;
}

export const WHOLE: ZoomWindow = { position: { start: 0, size: 1 }, time: { start: 0, size: 1 } };

/** How to draw a tree. The fields that run from 0 to 1 take values between while the picture moves. */
export interface Look {
  width: number;
  height: number;
  theme: Theme;
  /** The step of the evolution. Infinity is the finished tree. */
  step: number;
  /** Where the animation has got to on its way to `step`, if it has not arrived. */
  time?: number;
  byNode: boolean;
  /** 1 keeps the final layout, with the future greyed out. */
  future: number;
  /** 1 forgets the levels. */
  shape: number;
  /** 1 makes the time axis logarithmic. */
  log: number;
  window: ZoomWindow;
  /** The first and last level of the time axis, where it does not show them all. */
  levels?: [number, number];
  /** What the user points at. It is lit in place of the step's own gaps. */
  pointed?: TreePart;
  /** Leaves to ring, such as those picked for a split. */
  picked?: readonly number[];
  /** The room for names under the leaves, where it is not to be a share of the height. */
  namesHeight?: number;
  lightStep: boolean;
  axis: boolean;
  /** Whether the permutation or partition is drawn. */
  matching: boolean;
  /** Whether to draw only what the pixels can tell apart. */
  outline: boolean;
}

export function isLarge({ measures }: IndexedTree): boolean {
  return measures.leaves > MAX_SVG_LEAVES;
}

export type PartialLook = Pick<Look, 'width' | 'height'> & Partial<Look>;

/** Fills in what a caller left out: the whole finished tree, beside its matching object. */
export function lookOf(indexed: IndexedTree, options: PartialLook): Look {
  const large = isLarge(indexed);
  const defaults: Omit<Look, 'width' | 'height'> = {
    theme: 'light',
    step: Infinity,
    byNode: false,
    future: 0,
    shape: 0,
    log: Number(large),
    window: WHOLE,
    lightStep: false,
    axis: true,
    matching: true,
    outline: large,
  };
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...defaults, ...Object.fromEntries(given) } as Look;
}
