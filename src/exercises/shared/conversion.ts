// What the kinds share that go between a tree and its permutation or ordered partition.
import type { Model } from '../../core/models/model.ts';
import { drawsOf } from '../../core/strong/algorithm1.ts';
import { toPermutation } from '../../core/strong/mapM.ts';
import { levelCount, type RankedTree } from '../../core/tree/tree.ts';
import { splitsOfLevel, toPartition } from '../../core/weak/mapMPrime.ts';
import { listed, setText } from '../../core/words.ts';
import { matchingText } from '../../text/matchingText.ts';
import { playTree, type Kind, type Mistake, type Problem } from '../kind.ts';
import { instructiveTree, similarTree } from './instructiveTree.ts';

export const MATCHING_NAMES: Record<Model, string> = { strong: 'permutation', weak: 'ordered partition' };

export const matchingOf = ({ model, tree }: Problem): string => matchingText(model, tree);

const RULES: Record<Model, string[]> = {
  strong: [
    'A strong tree grows a leaf at a time, and its permutation a value at a time. The root with two leaves is 1 2.',
    'When leaf k, counted from the left, splits into a new node, the next value goes to place k. When the newest node widens by a leaf, the next value goes to the last place.',
  ],
  weak: [
    'Number the gaps between neighbouring leaves from the left, from 1. A gap’s level is that of the node where its two leaves meet.',
    'The first block of the ordered partition lists the gaps of level 1, the second those of level 2, and so on. A bar parts one block from the next.',
    'The gaps of one node are a run. A run of two gaps splits one leaf into three.',
  ],
};

/** The parts of a kind that are the same in either direction. */
export const conversion = {
  draw: (model, n, random) => instructiveTree(model, n, random),
  drawLike: similarTree,
  answer: matchingOf,
  solution: playTree,
  rule: ({ model }) => RULES[model],
  lesson: ({ model }) => (model === 'strong' ? '#/learn/permutations' : '#/learn/partitions'),
} satisfies Partial<Kind>;

/** Each move of a strong tree after the root's: its value, its draw, and the permutation that it leaves. */
export function movesOf(tree: RankedTree): { value: number; draw: number; among: string }[] {
  const values = toPermutation(tree);
  const draws = drawsOf(tree).subarray(2);
  return Array.from(draws, (draw, i) => ({ value: i + 3, draw, among: upTo(values, i + 3).join(' ') }));
}

/** The leaves that a level splits, each with the gaps of the node that it becomes. */
export function nodesOfLevel(tree: RankedTree, level: number): { leaf: number; gaps: number[] }[] {
  const block = toPartition(tree)[level - 1];
  return splitsOfLevel(tree, level).map(({ leaf, run }) => ({ leaf, gaps: block.splice(0, run.length) }));
}

export const gapsText = (gaps: number[]): string => `${gaps.length > 1 ? 'gaps' : 'gap'} ${listed(gaps)}`;

/** The gaps of all the levels before one, at which the row of leaves is cut to find that level's leaves. */
export function gapsBefore(tree: RankedTree, level: number): string {
  return gapsText(Array.from(tree.gaps).flatMap((own, gap) => (own < level ? gap + 1 : [])));
}

export function toPermutationWorking(tree: RankedTree): string[] {
  const moves = movesOf(tree).map(({ value, draw, among }) =>
    draw === value
      ? `The newest node widens, so ${value} goes last: ${among}.`
      : `Leaf ${draw} splits, so ${value} goes to place ${draw}: ${among}.`,
  );
  return ['The root with two leaves is 1 2.', ...moves];
}

function fromPermutationWorking(tree: RankedTree): string[] {
  const moves = movesOf(tree).map(({ value, draw, among }) =>
    draw === value
      ? `In ${among}, the ${value} is last: widen the newest node.`
      : `In ${among}, the ${value} is in place ${draw}: split leaf ${draw}.`,
  );
  return ['1 2 is the root with two leaves.', ...moves];
}

function fromPartitionWorking(tree: RankedTree): string[] {
  return toPartition(tree).map((block, i) => {
    if (i === 0) return `Block ${setText(block)} gives the root ${block.length + 1} children.`;
    const splits = nodesOfLevel(tree, i + 1).map(
      ({ leaf, gaps }) => `Piece ${leaf} holds ${gapsText(gaps)}: split leaf ${leaf} into ${gaps.length + 1}.`,
    );
    return `For block ${setText(block)}, cut the final row of leaves at ${gapsBefore(tree, i + 1)}. ${splits.join(' ')}`;
  });
}

/** How the tree is built from its permutation or ordered partition. */
export function buildingSteps({ model, tree }: Problem): string[] {
  return model === 'strong' ? fromPermutationWorking(tree) : fromPartitionWorking(tree);
}

export function sameNumbers(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  return a.length === b.length && Array.from(a).every((number, i) => number === b[i]);
}

export function areInverse(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  return a.length === b.length && Array.from(a).every((value, i) => b[value - 1] === i + 1);
}

export function upTo(numbers: ArrayLike<number>, largest: number): number[] {
  return Array.from(numbers).filter((number) => number <= largest);
}

/** What a value does to the tree when it stands in this place among the values up to it. */
export function effectOf(value: number, place: number): string {
  return place === value ? 'widens the newest node' : `splits leaf ${place}`;
}

/** The mistake of a weak tree whose levels are those of the right one in reverse. */
export function reversedBlocks(given: RankedTree, right: RankedTree): Mistake | undefined {
  const reversed = given.gaps.map((level) => levelCount(given) + 1 - level);
  if (sameNumbers(reversed, right.gaps))
    return {
      name: 'Took the order backwards',
      hint: 'The blocks are taken in reverse. The first block belongs to level 1, the root, and the last to the lowest level.',
    };
}
