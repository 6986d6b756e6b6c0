// What a lesson's file may hold. In any text, [word] is a term that explains itself and **words** are stressed.
// A new lesson is a numbered file like 2-growing.ts, which the course and the tests pick up. It takes its trees from
// trees.ts, its questions from questions.ts or any exercise kind, and its answers from the core. Only a `huge` tree is
// built in the background, so keep the others small.
import type { Model } from '../core/models/model.ts';
import type { Asked } from '../exercises/kind.ts';
import type { StatisticName } from '../statistics/all.ts';
import type { Choice, LessonExercise, WholeNumber } from './questions.ts';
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

/** The tree growing step by step, under the student's control. */
interface GrowthShow {
  kind: 'growth';
  tree: Tree;
}

/** The tree's permutation or ordered partition alone, in large type. */
export interface CodeShow {
  kind: 'code';
  tree: Tree;
}

/** A weak tree's row of leaves, cut into pieces at the gaps of its first block. */
export interface PiecesShow {
  kind: 'pieces';
  tree: Tree;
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

/** Draws strong trees at random, and counts how often each comes up. */
export interface TallyShow {
  kind: 'tally';
  n: number;
  sampler: 'coin' | 'fair';
}

/** A tree of any size, built in the background, with zoom and its measurements. */
interface HugeShow {
  kind: 'huge';
  tree: Tree;
}

/** A tree with a parameter marked in it and in its matching object. */
interface LensShow {
  kind: 'lens';
  tree: Tree;
  parameter: StatisticName;
}

/** The way to a tree among all those of its size: down the tree of all strong trees, or through Algorithm 2's bars. */
interface PathShow {
  kind: 'path';
  tree: Tree;
}

/** A model's specification and equation, whose terms point at moves. */
interface EquationShow {
  kind: 'equation';
  model: Model;
}

/** A recurrence at one size, as groups of trees. */
interface RecurrenceShow {
  kind: 'recurrence';
  recurrence: 'sum' | 'product' | 'binomial';
  n: number;
}

export type ProofShow = LensShow | PathShow | EquationShow | RecurrenceShow;

export type Show = ProofShow | TreeShow | GrowthShow | CodeShow | PiecesShow | GalleryShow | TallyShow | HugeShow;

/** The student builds by hand every tree that is one move on from a strong tree. */
export interface MovesAsk {
  kind: 'moves';
  tree: Tree;
}

type Ask = Asked<Choice> | Asked<WholeNumber> | LessonExercise | MovesAsk;

export interface Screen {
  /** Progress is kept under the title, so no two in a lesson are the same. */
  title: string;
  /** Paragraphs. */
  text: string[];
  show?: Show;
  ask: Ask;
  /** What appears once the question is answered. Its figure follows the explanation, and the first one stays. */
  reveal: { text: string[]; show?: Show };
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
