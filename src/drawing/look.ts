import { cached } from '../core/cache.ts';
import { DIRECTIONS, type Direction } from '../core/indexed/directions.ts';
import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import type { Clade } from '../core/indexed/relatives.ts';
import type { Shown } from '../core/indexed/shown.ts';
import { isLarge, WHOLE, type Viewport } from '../core/indexed/sight.ts';
import type { TreePart } from '../core/indexed/treePart.ts';
import { DRAWING_OPTIONS, INITIAL_OPTIONS, type DrawingOptions } from '../formats/links/options.ts';
import type { Theme } from './palette.ts';

/** A step's first beat: its choices, drawn on the tree as it stands before that step. */
export interface Offer {
  /** It may be one past the last step. */
  step: number;
  /** How far the choices have opened, and how far the one that is taken has lit. */
  open: number;
  lit: number;
  /** The place to light in a strong step, if it is not the tree's own. */
  draw?: number;
  /** How many leaves each leaf is to become, while the user picks a weak step. */
  parts?: readonly number[];
  /** The bias that the tree was sampled with, which gives the choices their chances. */
  bias?: number;
}

type Flag = {
  [Name in keyof DrawingOptions]: DrawingOptions[Name] extends boolean ? Name : never;
}[keyof DrawingOptions];

/** How far each flag and each kind of axis is on, from 0 to 1. They take values between while the picture moves. */
export interface Fades extends Record<Flag | 'log' | 'dates' | 'depth', number> {
  /** How much of each direction of time the picture has. They add up to 1. */
  directions: Partial<Record<Direction, number>>;
}

/** Everything that the drawing of a tree depends on. */
export interface Look extends Fades, Omit<DrawingOptions, Flag | 'axis' | 'layout'> {
  width: number;
  height: number;
  theme: Theme;
  /** The step of the evolution. Infinity is the finished tree. */
  step: number;
  /** Where the animation has got to on its way to `step`, if it has not arrived. */
  time?: number;
  offer?: Offer;
  byNode: boolean;
  /** Whether the user is asked for the steps. Gaps are then numbered as in the tree so far, and choices get more room. */
  asked?: boolean;
  viewport: Viewport;
  /** The part of the tree that is drawn alone. */
  clade?: Clade;
  /** The first and last level of the time axis, while it glides to those in sight. */
  levels?: [number, number];
  /** What the user points at. It is lit in place of the step's own gaps. */
  pointed?: TreePart;
  /** Leaves to ring. */
  ringed?: readonly number[];
  /** The room for names beyond the leaves, where it is not to be a share of the picture. */
  namesRoom?: number;
  /** For a moving picture on a slow device: fewer marks, painted on fewer pixels. */
  lowDetail?: boolean;
  lightStep: boolean;
  /** Whether the time axis is drawn. The levels' lines and bands, and the leaves' numbers, follow it unless they are set. */
  withAxis: boolean;
  withBands: boolean;
  withLeafNumbers: boolean;
  /** Whether the permutation or partition is drawn. The dot plot follows it unless that is set. */
  withMatching: boolean;
  withPlot: boolean;
  /** Says by other means what only colour would. */
  blackAndWhite?: boolean;
  /** Whether to draw only what the pixels can tell apart. */
  outline: boolean;
}

export type PartialLook = Pick<Look, 'width' | 'height'> & Partial<Look>;

const FLAGS = Object.keys(DRAWING_OPTIONS).filter((name) => INITIAL_OPTIONS[name as Flag] === false) as Flag[];

export function fadesOf(indexed: IndexedTree, options: DrawingOptions): Fades {
  const { axis, layout } = options;
  return {
    ...(Object.fromEntries(FLAGS.map((name) => [name, Number(options[name])])) as Record<Flag, number>),
    log: Number(axis === 'log' || (axis !== 'linear' && isLarge(indexed))),
    dates: Number(axis === 'dates' && indexed.times !== undefined),
    depth: Number(axis === 'depth'),
    directions: Object.fromEntries(DIRECTIONS.map((name) => [name, Number(name === layout)])),
  };
}

/** How far nodes are placed by their depth rather than their time, as they also are in a shape. */
export function byDepthOf({ shape, depth }: Look): number {
  return Math.max(shape, depth);
}

/** How far the branches slant, as they always do between nodes that are placed by depth. */
export const slantOf = (look: Look): number => Math.max(look.slanted, byDepthOf(look));

/** What is shown, at rest, under some options. The stage glides towards this, and an export draws it. */
export function restingLook(shown: Shown, options: DrawingOptions): Partial<Look> {
  const { indexed, timeline, step, beat, clade, bias, asked } = shown;
  const open = Number(beat !== 'grow' && beat !== 'merge');
  return {
    ...options,
    ...fadesOf(indexed, options),
    step,
    clade,
    asked,
    byNode: timeline.byLevel,
    offer: { step: step + 1, open, lit: Number(beat === 'choose'), bias },
    lightStep: beat !== 'merge',
  };
}

const plainLookOf = cached((indexed: IndexedTree) => {
  const finished = { theme: 'light', step: Infinity, viewport: WHOLE, lightStep: false, outline: isLarge(indexed) };
  return { ...INITIAL_OPTIONS, ...fadesOf(indexed, INITIAL_OPTIONS), ...finished };
});

/** Fills in what a caller left out: the whole finished tree, beside its matching object. */
export function lookOf(indexed: IndexedTree, wanted: PartialLook): Look {
  const { withAxis = true, withMatching = true } = wanted;
  const parts = { withAxis, withBands: withAxis, withLeafNumbers: withAxis, withMatching, withPlot: withMatching };
  const plain: Record<string, unknown> = { ...plainLookOf(indexed), ...parts };
  // An object that gained its fields one at a time would be slow to read.
  const look: Record<string, unknown> = { ...plain, ...wanted };
  for (const name in plain) look[name] ??= plain[name];
  if (!indexed.times) look.dates = 0;
  return look as unknown as Look;
}
