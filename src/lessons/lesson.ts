// What a lesson's file may hold. In any text, [word] is a term that explains itself and **words** are stressed.
// A new lesson is a numbered file like 2-growing.ts, which the course and the tests pick up. It takes its trees from
// trees.ts, its questions from questions.ts or any exercise kind, and its answers from the core. Only a `huge` tree is
// built in the background, so keep the others small.
import type { Model } from '../core/models/model.ts';
import type { Asked } from '../exercises/kind.ts';
import type { StatisticName } from '../statistics/all.ts';
import type { LessonExercise } from './questions.ts';
import type { Tree } from './trees.ts';

/** One live drawing. */
export interface TreeShow {
  kind: 'tree';
  tree: Tree;
  /** Forgets the levels. */
  shape?: boolean;
  /** Draws the permutation or the ordered partition too. */
  matching?: boolean;
  /** Numbers the leaves, for a text that names them. Ringing some does so too. */
  numbers?: boolean;
  /** Leaves to ring, counted from 1. */
  ringed?: number[];
}

/** Small drawings side by side. */
export interface GalleryShow {
  kind: 'gallery';
  trees: Tree[];
  caption?: 'code' | 'rank' | 'move' | 'size';
  /** Numbers the leaves, for a text that names them. */
  numbers?: boolean;
  /** By default, as many as look well. */
  columns?: number;
}

/** The pictures that a screen may have. */
export type Show =
  | TreeShow
  | GalleryShow
  /** The tree growing step by step, under the student's control. */
  | { kind: 'growth'; tree: Tree }
  /** The tree's permutation or ordered partition alone, in large type. */
  | { kind: 'code'; tree: Tree }
  /** A weak tree's row of leaves, cut into pieces at the gaps of its first block. */
  | { kind: 'pieces'; tree: Tree }
  /** A tree of any size, built in the background, with zoom and its measurements. */
  | { kind: 'huge'; tree: Tree }
  /** A tree with a parameter marked in it and in its matching object. */
  | { kind: 'lens'; tree: Tree; parameter: StatisticName }
  /** The way to a tree among all those of its size: down the tree of all strong trees, or through Algorithm 2's bars. */
  | { kind: 'path'; tree: Tree }
  /** Draws strong trees at random, and counts how often each comes up. */
  | { kind: 'tally'; n: number; sampler: 'coin' | 'fair' }
  /** A model's specification and equation, whose terms point at moves. */
  | { kind: 'equation'; model: Model }
  /** A recurrence at one size, as groups of trees. */
  | { kind: 'recurrence'; recurrence: 'sum' | 'product' | 'binomial'; n: number };

export interface Screen {
  /** Progress is kept under the title, so no two in a lesson are the same. */
  title: string;
  /** Paragraphs. */
  text: string[];
  show?: Show;
  /** With `moves`, the student builds by hand every tree that is one move on from a strong tree. */
  ask: Asked | LessonExercise | { kind: 'moves'; tree: Tree };
  /** Paragraphs that appear once the question is answered. */
  explanation: string[];
  /** A picture that follows the explanation. The first one stays. */
  thenShow?: Show;
}

export interface Lesson {
  title: string;
  /** One line for the list of lessons. */
  summary: string;
  /** The drawing beside it. */
  cover: Tree;
  /** Terms beyond the shared ones, with what they mean. */
  terms?: Record<string, string>;
  screens: Screen[];
}
