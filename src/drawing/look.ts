import type { Direction } from '../core/indexed/directions.ts';
import type { IndexedTree } from '../core/indexed/indexedTree.ts';
import type { Clade } from '../core/indexed/relatives.ts';
import { isLarge, WHOLE, type ZoomWindow } from '../core/indexed/sight.ts';
import type { TreePart } from '../core/indexed/treePart.ts';
import type { Parameter } from '../core/tree/measure.ts';
import type { DateOrigin } from '../core/tree/times.ts';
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

/** How to draw a tree. The fields that run from 0 to 1 take values between while the picture moves. */
export interface Look {
  width: number;
  height: number;
  theme: Theme;
  /** The step of the evolution. Infinity is the finished tree. */
  step: number;
  /** Where the animation has got to on its way to `step`, if it has not arrived. */
  time?: number;
  offer?: Offer;
  byNode: boolean;
  /** 1 keeps the final layout, with the future greyed out. */
  future: number;
  /** 1 forgets the levels. */
  shape: number;
  /** 1 makes the axis of levels logarithmic. */
  log: number;
  /** 1 puts nodes and leaves at their own times, in a tree that has them. */
  dates: number;
  dateOrigin: DateOrigin;
  /** How much of each direction of time the picture has. They add up to 1. */
  directions: Partial<Record<Direction, number>>;
  /** 1 slants the branches. */
  slant: number;
  /** 1 enlarges the dot plot. */
  plot: number;
  window: ZoomWindow;
  /** The part of the tree that is drawn alone. */
  clade?: Clade;
  /** The first and last level of the time axis, while it glides to those in sight. */
  levels?: [number, number];
  /** What the user points at. It is lit in place of the step's own gaps. */
  pointed?: TreePart;
  /** The parameter whose counted things are marked. */
  lens?: Parameter;
  /** Leaves to ring. */
  picked?: readonly number[];
  /** The room for names beyond the leaves, where it is not to be a share of the picture. */
  namesRoom?: number;
  /** Leaves out specks that cannot be seen in one frame of a movement. */
  draft?: boolean;
  lightStep: boolean;
  /** Whether the time axis and the leaves' numbers are drawn. */
  axis: boolean;
  /** Whether the permutation or partition is drawn. */
  matching: boolean;
  /** Whether to draw only what the pixels can tell apart. */
  outline: boolean;
}

export type PartialLook = Pick<Look, 'width' | 'height'> & Partial<Look>;

/** Fills in what a caller left out: the whole finished tree, beside its matching object. */
export function lookOf(indexed: IndexedTree, wanted: PartialLook): Look {
  const large = isLarge(indexed);
  const defaults: Omit<Look, 'width' | 'height'> = {
    theme: 'light',
    step: Infinity,
    byNode: false,
    future: 0,
    shape: 0,
    log: Number(large),
    dates: 0,
    dateOrigin: 'root',
    directions: { down: 1 },
    slant: 0,
    plot: 0,
    window: WHOLE,
    lightStep: false,
    axis: true,
    matching: true,
    outline: large,
  };
  const given = Object.entries(wanted).filter(([, value]) => value !== undefined);
  const look = { ...defaults, ...Object.fromEntries(given) } as Look;
  return indexed.times ? look : { ...look, dates: 0 };
}
