import { startOf } from '../../core/exercises/check.ts';
import type { Exercise } from '../../core/exercises/exercise.ts';
import { MAX_EDITED_LEAVES } from '../../core/indexed/edits.ts';
import { InputError } from '../../core/inputError.ts';
import { checkSize } from '../../core/limits.ts';
import { fromPermutation } from '../../core/strong/mapM.ts';
import { leafCount, type RankedTree } from '../../core/tree/tree.ts';
import { fromPartition } from '../../core/weak/mapMPrime.ts';
import { quoted } from '../../text/words.ts';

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
