import { drawsOf } from '../core/strong/algorithm1.ts';
import { toPartition } from '../core/weak/mapMPrime.ts';
import { matchingText } from '../text/matchingText.ts';
import { plain, type Tree } from './trees.ts';

/** The permutation, or the partition with bars between its blocks. */
export function codeOf(tree: Tree): string {
  if (tree.model === 'strong') return matchingText('strong', plain(tree));
  return toPartition(plain(tree))
    .map((block) => block.join(' '))
    .join(' | ');
}

export function lastMoveOf(tree: Tree): string {
  const draws = drawsOf(plain(tree));
  return draws.at(-1) === draws.length ? 'Widen' : `Split leaf ${draws.at(-1)}`;
}
