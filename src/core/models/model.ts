// What can be asked of either model: counts, samples, ranks and histories.
import { checkSize, InputError } from '../inputError.ts';
import { Random } from '../numbers/random.ts';
import { countStrong, log10CountStrong, MAX_STRONG_COUNT } from '../strong/count.ts';
import { countStrongHistories, MAX_STRONG_HISTORIES, sampleStrongHistory } from '../strong/histories.ts';
import { MAX_STRONG_RANK, rankStrong, unrankStrong } from '../strong/rank.ts';
import { sampleStrong } from '../strong/sample.ts';
import { shapeOf, type Shape } from '../tree/shape.ts';
import { leafCount, sameTree, type RankedTree } from '../tree/tree.ts';
import { unrankWeak } from '../weak/algorithm2.ts';
import { countWeak, log10CountWeak, MAX_WEAK_COUNT } from '../weak/count.ts';
import { countWeakHistories, MAX_WEAK_HISTORIES, sampleWeakHistory } from '../weak/histories.ts';
import { rankWeak } from '../weak/rank.ts';
import { sampleWeak } from '../weak/sample.ts';
import { abridged, grouped } from '../words.ts';

export const MODELS = ['strong', 'weak'] as const;
export type Model = (typeof MODELS)[number];

/** What differs between the two families of trees. */
interface Rules {
  /** Whether nodes may share a level. Where they may not, a step adds one leaf. */
  ties: boolean;
  count(n: number): bigint;
  /** The largest size that `count` takes. */
  maxCounted: number;
  /** The count's order of magnitude, for sizes where its digits are too many to compute. */
  log10Count(n: number): number;
  sample(n: number, random: Random, bias: number): RankedTree;
  rank(tree: RankedTree): bigint;
  unrank(n: number, rank: bigint): RankedTree;
  maxRanked: number;
  countHistories(shape: Shape): bigint;
  sampleHistory(shape: Shape, random: Random): RankedTree;
  maxHistories: number;
}

const RULES: Record<Model, Rules> = {
  strong: {
    ties: false,
    count: countStrong,
    maxCounted: MAX_STRONG_COUNT,
    log10Count: log10CountStrong,
    sample: sampleStrong,
    rank: rankStrong,
    unrank: unrankStrong,
    maxRanked: MAX_STRONG_RANK,
    countHistories: countStrongHistories,
    sampleHistory: sampleStrongHistory,
    maxHistories: MAX_STRONG_HISTORIES,
  },
  weak: {
    ties: true,
    count: countWeak,
    maxCounted: MAX_WEAK_COUNT,
    log10Count: log10CountWeak,
    sample: sampleWeak,
    rank: rankWeak,
    unrank: unrankWeak,
    maxRanked: MAX_WEAK_COUNT,
    countHistories: countWeakHistories,
    sampleHistory: sampleWeakHistory,
    maxHistories: MAX_WEAK_HISTORIES,
  },
};

export function checkModel(model: string): asserts model is Model {
  if (!MODELS.includes(model as Model)) throw new InputError(`The model is strong or weak, not “${String(model)}”.`);
}

export function rulesOf(model: Model): Rules {
  checkModel(model);
  return RULES[model];
}

/** How many trees of the model have n leaves. */
export function count(model: Model, n: number): bigint {
  return rulesOf(model).count(n);
}

export interface SampleOptions {
  /** A whole number, 0 or more. The same seed gives the same tree in every release. */
  seed: number;
  /** Weighs a tree by bias^levels: below 1 is bushy, 1 (the default) is uniform, and Infinity is Yule's model. */
  bias?: number;
}

export function checkBias(bias: number): void {
  if (typeof bias !== 'number' || !(bias > 0))
    throw new InputError(`The bias must be a number above 0, not ${String(bias)}.`);
}

/** A random tree with n leaves, in linear time. */
export function sample(model: Model, n: number, options: SampleOptions): RankedTree {
  const rules = rulesOf(model);
  checkSize(n);
  const bias = options?.bias ?? 1;
  checkBias(bias);
  return rules.sample(n, new Random(options?.seed), bias);
}

export function checkRankedSize(model: Model, n: number): void {
  checkSize(n, rulesOf(model).maxRanked, `ranks of ${model} trees`);
}

/** A tree's place, from 0, among the trees of its model and size. */
export function rank(model: Model, tree: RankedTree): bigint {
  checkRankedSize(model, leafCount(tree));
  return rulesOf(model).rank(tree);
}

/** Refuses a rank that is not below the `total` number of trees, and tells the range. */
export function checkRange(model: Model, n: number, rank: bigint, total: bigint): void {
  if (rank >= 0n && rank < total) return;
  const range = `The ranks of ${model} trees of size ${grouped(n)} run from 0 to ${abridged(total - 1n)}`;
  throw new InputError(`${range}, and ${abridged(rank)} is outside that range.`);
}

/** The tree that has a given rank. */
export function unrank(model: Model, n: number, rank: bigint): RankedTree {
  checkRankedSize(model, n);
  if (typeof rank !== 'bigint') throw new InputError(`A rank is a BigInt, such as 12n, not of type ${typeof rank}.`);
  checkRange(model, n, rank, count(model, n));
  return rulesOf(model).unrank(n, rank);
}

/** Every tree of a model and size in rank order, each made only when it is asked for. */
export function enumerate(model: Model, n: number): Iterable<RankedTree> {
  checkRankedSize(model, n);
  return {
    *[Symbol.iterator]() {
      for (let rank = 0n, total = count(model, n); rank < total; rank++) yield rulesOf(model).unrank(n, rank);
    },
  };
}

function checkedShape(model: Model, tree: RankedTree): Shape {
  checkSize(leafCount(tree), rulesOf(model).maxHistories, `${model} histories of a shape`);
  return shapeOf(tree);
}

/** In how many ways the model can give levels to the tree's shape. */
export function countHistories(model: Model, tree: RankedTree): bigint {
  return rulesOf(model).countHistories(checkedShape(model, tree));
}

/** A uniform history of the tree's shape other than the tree's own, unless that is the only one. */
export function anotherHistory(model: Model, tree: RankedTree, seed: number): RankedTree {
  const shape = checkedShape(model, tree);
  const random = new Random(seed);
  // A shape whose nodes form a single path has one history in either model, and any other has at least two.
  if (shape.sizes.every((size, node) => size === node + 1)) return tree;
  for (;;) {
    const other = rulesOf(model).sampleHistory(shape, random);
    if (!sameTree(other, tree)) return other;
  }
}
