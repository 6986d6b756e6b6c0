import { count } from '../models/model.ts';
import { rank } from '../models/rank.ts';
import { product } from '../numbers/product.ts';
import { drawsOf } from '../strong/algorithm1.ts';
import { unrankStrong } from '../strong/rank.ts';
import { leafCount, type RankedTree } from '../tree/tree.ts';
import { callOf } from '../weak/algorithm2.ts';
import type { Exercise } from './exercise.ts';
import type { RankMistake } from './mistake.ts';

function strongMistake(tree: RankedTree, given: bigint, right: bigint): RankMistake {
  const n = leafCount(tree);
  const draws = Array.from(drawsOf(tree));
  const moves = draws.slice(2);
  if (given === moves.reduce((sum, draw, i) => sum + BigInt(draw) * product(i + 4, n), 0n))
    return { kind: 'digitsFromOne' };
  if (given >= count('strong', n)) return { kind: 'rankTooLarge' };
  if (given === right / BigInt(n)) return { kind: 'stepLeftOut' };
  if (given === moves.reduce((sum, draw) => sum + BigInt(draw - 1), 0n)) return { kind: 'digitsAdded' };
  return { kind: 'wrongDigit', leaves: drawsOf(unrankStrong(n, given)).findIndex((draw, i) => draw !== draws[i]) + 1 };
}

function weakMistake(tree: RankedTree, given: bigint, right: bigint): RankMistake {
  const n = leafCount(tree);
  if (given >= count('weak', n)) return { kind: 'rankTooLarge' };
  const { k, rest, quotient, remainder } = callOf(n, right);
  const theirs = callOf(n, given);
  if (given === rest) return { kind: 'groupsForgotten', k };
  if (given === remainder) return { kind: 'stepLeftOut' };
  if (theirs.k !== k) return { kind: 'wrongGroup', k };
  return { kind: theirs.quotient === quotient ? 'wrongSmallerRank' : 'wrongComposition', k };
}

/** Where no well-known slip gives the wrong rank, it is unranked to see where it parts from the tree. */
export function checkRank({ model, tree }: Exercise, given: bigint): RankMistake | undefined {
  const right = rank(model, tree);
  if (given === right) return undefined;
  if (given === right + 1n) return { kind: 'rankFromOne' };
  return (model === 'strong' ? strongMistake : weakMistake)(tree, given, right);
}
