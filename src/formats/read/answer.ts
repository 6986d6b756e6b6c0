import { startOf } from '../../core/exercises/check.ts';
import { isBuilt, isSearch, type Exercise, type Search, type Slip } from '../../core/exercises/exercise.ts';
import { stepsOf } from '../../core/exercises/slip.ts';
import type { Fraction } from '../../core/exercises/tally.ts';
import { MAX_EDITED_LEAVES } from '../../core/indexed/edits.ts';
import { InputError } from '../../core/inputError.ts';
import { checkSize } from '../../core/limits.ts';
import { fromPermutation } from '../../core/strong/mapM.ts';
import { leafCount, type RankedTree } from '../../core/tree/tree.ts';
import { fromPartition } from '../../core/weak/mapMPrime.ts';
import { NO_TREE } from '../../text/puzzleText.ts';
import { quoted } from '../../text/words.ts';
import { readWhole } from '../../text/wholeNumber.ts';

/** Reads blocks parted by bars, slashes or braces. Where no number needs two digits, they may be run together. */
export function readBlocks(text: string, { kind, tree }: Exercise): number[][] {
  const plain = text.normalize('NFKC');
  const stray = /[^\d\s,.;|/()[\]{}]+/.exec(plain);
  if (stray) throw new InputError(`The answer is made of numbers, and ${quoted(stray[0])} is not one.`);
  const largest = leafCount(tree) - Number(kind === 'toPartition');
  const digits = largest < 10 && !/\b10\b/.test(plain) ? /\d/g : /\d{1,9}/g;
  const blocks = plain.split(/[|/;)\]}]/).map((block) => Array.from(block.match(digits) ?? [], Number));
  if (blocks.flat().length === 0) throw new InputError('Give an answer first: tap the numbers, or type them.');
  return blocks.filter((block) => block.length > 0);
}

/** Reads a built tree from its permutation or partition. No text is the tree that the student starts from. */
export function readBuilt(text: string, exercise: Exercise): RankedTree {
  if (!text.trim()) return startOf(exercise);
  const blocks = readBlocks(text, exercise);
  checkSize(blocks.flat().length, MAX_EDITED_LEAVES, 'building by hand');
  return exercise.model === 'strong' ? fromPermutation(blocks.flat()) : fromPartition(blocks);
}

/** An answer that there is no tree keeps on a second line the tree that was built before it, in case of a change of mind. */
export function answerLines(text: string): [answer: string, waiting: string] {
  const [answer, waiting = ''] = text.split('\n');
  return [answer, waiting];
}

export function saysNoTree(text: string, { kind }: Search): boolean {
  return answerLines(text)[0].trim().toLowerCase() === NO_TREE[kind];
}

/** How many more leaves or numbers a readable answer has than were asked for. That says nothing of those that it has. */
export function excessOf(exercise: Exercise, text: string): number {
  const { kind, tree } = exercise;
  if (kind === 'toPermutation' || kind === 'toPartition')
    return readBlocks(text, exercise).flat().length - leafCount(tree) + Number(kind === 'toPartition');
  if (!isBuilt(kind) || (isSearch(exercise) && saysNoTree(text, exercise))) return 0;
  return leafCount(readBuilt(text, exercise)) - leafCount(tree);
}

/** Reads the tree that was found, or nothing for the answer that there is none. */
export function readFound(text: string, search: Search): RankedTree | undefined {
  if (text.trim()) return saysNoTree(text, search) ? undefined : readBuilt(text, search);
  throw new InputError(
    `Give an answer first: build a tree, or say that ${search.kind === 'design' ? 'there is none' : 'the claim is true'}.`,
  );
}

export function readStep(text: string, { model, tree }: Slip): number {
  const steps = stepsOf(model, tree).length;
  const step = Number(readWhole(text.replace(/^\s*step/i, ''), 'The answer'));
  if (step < 1 || step > steps)
    throw new InputError(`The steps are 1 to ${steps}, and ${quoted(text.trim())} is not one.`);
  return step;
}

/** Reads `3/8`, or exactly what `0.375` or `37.5%` says. */
export function readFraction(text: string): Fraction {
  const plain = text.normalize('NFKC').trim();
  const parts = plain.split(/[/⁄÷]/);
  if (parts.length === 2) {
    if (parts.some((part) => !part.trim()))
      throw new InputError(`A fraction needs a number on each side of its line, and ${quoted(plain)} lacks one.`);
    const [top, bottom] = parts.map((part) => readWhole(part, 'Each part of a fraction'));
    if (bottom === 0n) throw new InputError('A fraction cannot have 0 below its line.');
    return [top, bottom];
  }
  const [, whole, decimals = '', percent] = /^(?=\.?\d)(\d*)(?:[.,](\d+))? ?(%)?$/.exec(plain) ?? [];
  if (whole !== undefined) return [BigInt(whole + decimals), 10n ** BigInt(decimals.length + (percent ? 2 : 0))];
  throw new InputError(
    `The answer must be a fraction, with / between two whole numbers, ${plain ? `not ${quoted(plain)}` : 'and the field is empty'}.`,
  );
}
