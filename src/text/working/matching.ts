// From a tree to its permutation or ordered partition, and back.
import { drawsOf } from '../../core/strong/algorithm1.ts';
import { toPermutation } from '../../core/strong/mapM.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { splitsOfLevel, toPartition } from '../../core/weak/mapMPrime.ts';
import { listed, setText } from '../words.ts';

/** Each move after the root's, with the permutation that it leaves. */
function insertionsOf(tree: RankedTree): { value: number; draw: number; among: string }[] {
  const values = Array.from(toPermutation(tree));
  return Array.from(drawsOf(tree).subarray(2), (draw, i) => ({
    value: i + 3,
    draw,
    among: values.filter((value) => value <= i + 3).join(' '),
  }));
}

const gapsText = (gaps: number[]): string => `${gaps.length > 1 ? 'gaps' : 'gap'} ${listed(gaps)}`;

export function toPermutationWorking(tree: RankedTree): string[] {
  const moves = insertionsOf(tree).map(({ value, draw, among }) =>
    draw === value
      ? `The newest node widens, so ${value} goes last: ${among}.`
      : `Leaf ${draw} splits, so ${value} goes to place ${draw}: ${among}.`,
  );
  return ['The root with two leaves is 1 2.', ...moves];
}

export function fromPermutationWorking(tree: RankedTree): string[] {
  const moves = insertionsOf(tree).map(({ value, draw, among }) =>
    draw === value
      ? `In ${among}, the ${value} is last: widen the newest node.`
      : `In ${among}, the ${value} is in place ${draw}: split leaf ${draw}.`,
  );
  return ['1 2 is the root with two leaves.', ...moves];
}

export function toPartitionWorking(tree: RankedTree): string[] {
  return [
    `From the left, neighbouring leaves meet on levels ${tree.gaps.join(', ')}.`,
    ...toPartition(tree).map((block, i) => `Level ${i + 1} has ${gapsText(block)}, which is block ${i + 1}.`),
  ];
}

export function fromPartitionWorking(tree: RankedTree): string[] {
  return toPartition(tree).map((block, i, blocks) => {
    if (i === 0) return `Block ${setText(block)} gives the root ${block.length + 1} children.`;
    const cuts = blocks
      .slice(0, i)
      .flat()
      .sort((a, b) => a - b);
    let used = 0;
    const splits = splitsOfLevel(tree, i + 1).map(
      ({ leaf, run }) =>
        `Piece ${leaf} holds ${gapsText(block.slice(used, (used += run.length)))}: split leaf ${leaf} into ${run.length + 1}.`,
    );
    return `For block ${setText(block)}, cut the final row of leaves at ${gapsText(cuts)}. ${splits.join(' ')}`;
  });
}
