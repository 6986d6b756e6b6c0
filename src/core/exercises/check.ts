// Each check returns nothing for a right answer. Well-known slips are tried before the first wrong place is sought.
import { takeBack } from '../indexed/edits.ts';
import { indexTree } from '../indexed/indexedTree.ts';
import { countHistories } from '../models/histories.ts';
import { product } from '../numbers/product.ts';
import { drawsOf } from '../strong/algorithm1.ts';
import { toPermutation } from '../strong/mapM.ts';
import { measure } from '../tree/measure.ts';
import { leafCount, levelCount, sameTree, type RankedTree } from '../tree/tree.ts';
import { fromPartition, normalisedBlock, toPartition } from '../weak/mapMPrime.ts';
import type { Exercise } from './exercise.ts';
import type { Mistake } from './mistake.ts';

/** Why the numbers are not 1..largest, each once. */
function checkEachOnce(numbers: number[], largest: number): Mistake | undefined {
  const stray = numbers.find((number) => number < 1 || number > largest);
  if (stray !== undefined) return { kind: 'outOfRange', number: stray, largest };
  const twice = numbers.find((number, i) => numbers.indexOf(number) < i);
  if (twice !== undefined) return { kind: 'repeated', number: twice, largest };
  for (let number = 1; number <= largest; number++) {
    if (!numbers.includes(number)) return { kind: 'missing', number, largest };
  }
}

function sameNumbers(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  return a.length === b.length && Array.from(a).every((number, i) => number === b[i]);
}

function areInverse(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  return a.length === b.length && Array.from(a).every((value, i) => b[value - 1] === i + 1);
}

function upTo(numbers: ArrayLike<number>, largest: number): number[] {
  return Array.from(numbers).filter((number) => number <= largest);
}

export function checkPermutation(tree: RankedTree, values: number[]): Mistake | undefined {
  const right = toPermutation(tree);
  const draws = drawsOf(tree);
  if (sameNumbers(values, right)) return undefined;
  if (sameNumbers(values, tree.gaps)) return { kind: 'levelsListed' };
  if (sameNumbers(values, draws)) return { kind: 'drawsListed' };
  const malformed = checkEachOnce(values, right.length);
  if (malformed) return malformed;
  if (areInverse(values, right)) return { kind: 'inverse' };
  if (sameNumbers(values.toReversed(), right)) return { kind: 'reversed' };
  const drawOf = (value: number): number => upTo(values, value).indexOf(value) + 1;
  const value = draws.findIndex((draw, i) => draw !== drawOf(i + 1)) + 1;
  if (value === 2) return { kind: 'twoBeforeOne' };
  const level = tree.gaps.toSorted()[value - 2];
  return { kind: 'wrongValue', value, given: drawOf(value), wanted: draws[value - 1], level };
}

function areUpsideDown(a: RankedTree, b: RankedTree): boolean {
  const levels = levelCount(a);
  return sameNumbers(
    a.gaps.map((level) => levels + 1 - level),
    b.gaps,
  );
}

/** The blocks must not be empty. The order within one does not matter. */
export function checkPartition(tree: RankedTree, blocks: number[][]): Mistake | undefined {
  const { gaps } = tree;
  const elements = blocks.flat();
  const malformed = checkEachOnce(elements, gaps.length);
  const given = malformed ? undefined : fromPartition(blocks);
  if (given && sameTree(given, tree)) return undefined;
  if (sameNumbers(elements, gaps) && (malformed || blocks.length === 1)) return { kind: 'levelsListed' };
  if (elements.includes(0)) return { kind: 'fromZero' };
  if (Math.max(...elements) === leafCount(tree)) return { kind: 'leavesNumbered' };
  if (!given) return malformed;
  if (areUpsideDown(given, tree)) return { kind: 'reversed' };
  if (sameNumbers(given.gaps.toReversed(), gaps)) return { kind: 'mirrored' };

  const right = toPartition(tree);
  const sorted = blocks.map((block) => block.toSorted((a, b) => a - b));
  const level = right.findIndex((block, b) => !sameNumbers(block, sorted[b])) + 1;
  const intruder = blocks[level - 1].find((gap) => gaps[gap - 1] !== level);
  if (intruder) return { kind: 'wrongGap', gap: intruder, level, belongs: false };
  const absent = right[level - 1].filter((gap) => given.gaps[gap - 1] !== level);
  // Two gaps of a level belong to different nodes when an earlier gap lies between them.
  const apart = (a: number, b: number): boolean =>
    gaps.subarray(Math.min(a, b), Math.max(a, b) - 1).some((own) => own < level);
  const parted = absent.every((gap) => blocks[level - 1].every((other) => apart(gap, other)));
  if (parted && blocks[level].every((gap) => absent.includes(gap))) return { kind: 'tieParted', level };
  return { kind: 'wrongGap', gap: absent[0], level, belongs: true };
}

function firstWrongStep(tree: RankedTree, built: RankedTree): Mistake | undefined {
  const right = toPermutation(tree);
  const [wanted, given] = [drawsOf(tree), drawsOf(built)];
  const i = wanted.findIndex((draw, i) => i < given.length && draw !== given[i]);
  if (i < 0) return undefined;
  if (areInverse(toPermutation(built), right)) return { kind: 'inverse' };
  const value = i + 1;
  const countedLarger = given[i] < value && right[given[i] - 1] === value;
  return { kind: 'wrongStep', value, given: given[i], wanted: wanted[i], among: upTo(right, value), countedLarger };
}

function firstWrongLevel(tree: RankedTree, built: RankedTree): Mistake | undefined {
  const blocks = toPartition(tree);
  for (let level = 1; level <= Math.min(blocks.length, levelCount(built)); level++) {
    const [wanted, given] = [normalisedBlock(tree, level), normalisedBlock(built, level)];
    if (sameNumbers(wanted, given)) continue;
    if (areUpsideDown(built, tree)) return { kind: 'reversed' };
    const block = blocks[level - 1];
    if (given.length !== wanted.length) return { kind: 'wrongLevelSize', level, block, given: given.length };
    const among = blocks
      .slice(0, level)
      .flat()
      .sort((a, b) => a - b);
    return { kind: 'wrongLevelPlace', level, block, among, given, wanted };
  }
}

/** The tree that the student is handed to build on. */
export function startOf({ kind, model, tree }: Exercise): RankedTree {
  return kind === 'nextStep' ? takeBack(indexTree(model, tree)).tree : { gaps: new Uint32Array(0) };
}

/** The built tree must belong to the exercise's model. */
export function checkBuilt({ model, tree }: Exercise, built: RankedTree): Mistake | undefined {
  if (sameTree(built, tree)) return undefined;
  const leaves = leafCount(built);
  return (
    (model === 'strong' ? firstWrongStep : firstWrongLevel)(tree, built) ?? {
      kind: leaves < leafCount(tree) ? 'unfinished' : 'overgrown',
      leaves,
      levels: levelCount(built),
    }
  );
}

export function checkHistories({ model, tree }: Exercise, given: bigint): Mistake | undefined {
  const right = countHistories(model, tree);
  if (given === right) return undefined;
  if (given === countHistories(model === 'strong' ? 'weak' : 'strong', tree)) {
    return { kind: model === 'strong' ? 'tiesCounted' : 'tiesForgotten' };
  }
  const nodes = measure(tree).internalNodes;
  if (given < right) return { kind: 'tooFew', nodes };
  return { kind: given === product(1, nodes) || given === product(1, nodes - 1) ? 'anyOrder' : 'tooMany', nodes };
}
