// The ways in which a lesson names its trees, and writes them in words.
import { range } from 'd3-array';
import type { Model } from '../core/models/model.ts';
import { enumerate } from '../core/models/rank.ts';
import { sizeOf, treeOf } from '../core/models/source.ts';
import { drawsOf, treeOfDraws } from '../core/strong/algorithm1.ts';
import { fromPermutation, toPermutation } from '../core/strong/mapM.ts';
import { shapeKey } from '../core/tree/depths.ts';
import { checkTree, type RankedTree } from '../core/tree/tree.ts';
import { fromPartition, toPartition } from '../core/weak/mapMPrime.ts';
import type { TreeSpec } from '../formats/links/exploreLink.ts';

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
