// What a lesson's file may hold. In any text, [word] is a term that explains itself and **words** are stressed.
// A new lesson is a numbered file like 2-growing.ts, which the course and the tests pick up. It takes its trees and
// questions from here or from any exercise kind, and its answers from the core. Only a `huge` tree is built in the
// background, so keep the others small.
import { range } from 'd3-array';
import { enumerate, type Model } from '../core/models/model.ts';
import { sizeOf, treeOf } from '../core/models/source.ts';
import { drawsOf, treeOfDraws } from '../core/strong/algorithm1.ts';
import { fromPermutation, toPermutation } from '../core/strong/mapM.ts';
import { shapeKey } from '../core/tree/depths.ts';
import { checkTree, type RankedTree } from '../core/tree/tree.ts';
import { fromPartition, toPartition } from '../core/weak/mapMPrime.ts';
import { grouped } from '../core/words.ts';
import { readNumber, type ChoiceInput } from '../exercises/input.ts';
import type { Asked, Kind, Problem, QuestionKind } from '../exercises/kind.ts';
import type { TreeSpec } from '../formats/links/exploreLink.ts';
import type { StatisticName } from '../statistics/all.ts';

// The ways in which a lesson names its trees, and writes them in words.

export type Tree = TreeSpec;

function given(model: Model, tree: RankedTree): Tree {
  return { model, source: { kind: 'given', tree } };
}

export function plain({ source }: Tree): RankedTree {
  return treeOf(source).tree;
}

export function permutation(...values: number[]): Tree {
  return given('strong', fromPermutation(values));
}

export function partition(...blocks: number[][]): Tree {
  return given('weak', fromPartition(blocks));
}

/** The strong tree whose neighbouring leaves meet on these levels, from the left. */
export function gapLevels(...levels: number[]): Tree {
  const tree = { gaps: Uint32Array.from(levels) };
  checkTree(tree);
  return given('strong', tree);
}

export function ranked(model: Model, n: number, rank: number): Tree {
  return { model, source: { kind: 'rank', model, n, rank: BigInt(rank) } };
}

export function random(model: Model, n: number, seed: number): Tree {
  return { model, source: { kind: 'seed', model, n, seed, bias: 1 } };
}

export function allTrees(model: Model, n: number): Tree[] {
  return [...enumerate(model, n)].map((tree) => given(model, tree));
}

/** Every history of a small tree's shape. */
export function histories(model: Model, tree: Tree): Tree[] {
  const shape = shapeKey(plain(tree));
  return allTrees(model, sizeOf(tree.source)).filter((other) => shapeKey(plain(other)) === shape);
}

/** The trees one move on from a strong tree: each leaf split in turn, and then the newest node widened. */
export function movesFrom(tree: Tree): Tree[] {
  const draws = drawsOf(plain(tree));
  return range(1, draws.length + 2).map((draw) => given('strong', treeOfDraws(Uint32Array.of(...draws, draw))));
}

/** The permutation, or the partition with bars between its blocks. */
export function codeOf(tree: Tree): string {
  if (tree.model === 'strong') return toPermutation(plain(tree)).join(' ');
  return toPartition(plain(tree))
    .map((block) => block.join(' '))
    .join(' | ');
}

export function lastMoveOf(tree: Tree): string {
  const draws = drawsOf(plain(tree));
  return draws.at(-1) === draws.length ? 'Widen' : `Split leaf ${draws.at(-1)}`;
}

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

// The kinds of question that a lesson words for itself. A lesson may also ask an exercise of any kind.

/** Words or a drawing to choose. A wrong option has a hint about the mistake that leads to it. */
type Option = { label: string | Tree } & ({ right: true } | { hint: string });

interface Choice {
  question: string;
  options: Option[];
}

function offered({ label }: Option, i: number): ChoiceInput['options'][number] {
  return typeof label === 'string' ? { label } : { label: `Tree ${i + 1}`, tree: plain(label) };
}

const choiceKind: QuestionKind<Choice> = {
  question: ({ question }) => ({ ask: question }),
  input: ({ options }) => ({ type: 'choice', options: options.map(offered) }),
  check({ options }, text) {
    const option = options.find((option, i) => offered(option, i).label === text)!;
    return 'hint' in option ? { name: 'Chose a wrong option', hint: option.hint } : undefined;
  },
  answer: ({ options }) => options.map(offered)[options.findIndex((option) => 'right' in option)].label,
};

export function choice(question: string, options: Option[]): Asked<Choice> {
  return { kind: choiceKind, question, options };
}

interface WholeNumber {
  question: string;
  answer: number | bigint;
  /** A hint for each likely wrong number. */
  hints: Record<number, string>;
  /** The hint for any other. */
  otherwise: string;
}

const numberKind: QuestionKind<WholeNumber> = {
  question: ({ question }) => ({ ask: question }),
  input: () => ({ type: 'number', label: 'Your answer', placeholder: 'A number' }),
  check({ answer, hints, otherwise }, text) {
    const given = readNumber(text);
    if (given === BigInt(answer)) return undefined;
    const hint = hints[Number(given)] ?? `It is ${given < answer ? 'more' : 'less'} than that. ${otherwise}`;
    return { name: 'Gave a wrong number', hint };
  },
  answer: ({ answer }) => grouped(answer),
};

export function wholeNumber(question: string, key: Omit<WholeNumber, 'question'>): Asked<WholeNumber> {
  return { kind: numberKind, question, ...key };
}

export type LessonExercise = Asked<Problem> & { spec: Tree };

/** An exercise about a tree of the lesson's choosing. For a kind with more fields, spread this and add them. */
export function exercise(kind: Kind, spec: Tree): LessonExercise {
  return { kind, spec, model: spec.model, tree: plain(spec) };
}
