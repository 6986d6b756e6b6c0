// The ways to give an answer, described as data, and the readers of the line of text that each produces.
import { MAX_EDITED_LEAVES } from '../core/indexed/edits.ts';
import { checkSize, InputError } from '../core/inputError.ts';
import type { Model } from '../core/models/model.ts';
import { fromPermutation } from '../core/strong/mapM.ts';
import { leafCount, type RankedTree } from '../core/tree/tree.ts';
import { fromPartition } from '../core/weak/mapMPrime.ts';
import { quoted } from '../core/words.ts';
import { readWhole } from '../text/wholeNumber.ts';

/** A short field, read by `readNumber` or `readFraction`. */
export interface FieldInput {
  type: 'number' | 'fraction';
  label: string;
  placeholder: string;
}

/** A field with a key for each number from 1 to `largest`, and with `bars` one between blocks. Read by `readBlocks`. */
export interface PadInput {
  type: 'pad';
  label: string;
  placeholder: string;
  largest: number;
  bars: boolean;
}

/** A tree to be built from `start` up to so many leaves. Read by `readBuilt`. */
export interface TreeInput {
  type: 'tree';
  model: Model;
  start: RankedTree;
  leaves: number;
  /** Lets the student say instead that there is no such tree. */
  none?: NoTree;
}

export interface NoTree {
  /** The answer as it is handed in, and as marking spells it out. */
  word: string;
  meaning: string;
  /** The labels of the two buttons. */
  build: string;
  deny: string;
}

/** One of a few options, whose label is the answer. An option that has a tree shows the tree instead. */
export interface ChoiceInput {
  type: 'choice';
  options: { label: string; tree?: RankedTree }[];
}

export type Input = FieldInput | PadInput | TreeInput | ChoiceInput;

export const readNumber = (text: string): bigint => readWhole(text, 'The answer');

export type Fraction = [top: bigint, bottom: bigint];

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

/** Reads blocks parted by bars, slashes or braces. Where no number needs two digits, they may be run together. */
export function readBlocks(text: string, largest: number): number[][] {
  const plain = text.normalize('NFKC');
  const stray = /[^\d\s,.;|/()[\]{}]+/.exec(plain);
  if (stray) throw new InputError(`The answer is made of numbers, and ${quoted(stray[0])} is not one.`);
  const digits = largest < 10 && !/\b10\b/.test(plain) ? /\d/g : /\d{1,9}/g;
  const blocks = plain.split(/[|/;)\]}]/).map((block) => Array.from(block.match(digits) ?? [], Number));
  if (blocks.flat().length === 0) throw new InputError('Give an answer first: tap the numbers, or type them.');
  return blocks.filter((block) => block.length > 0);
}

/** The input for building a tree of this tree's size, from a lone leaf. */
export function treeInput({ model, tree }: { model: Model; tree: RankedTree }): TreeInput {
  return { type: 'tree', model, start: { gaps: new Uint32Array(0) }, leaves: leafCount(tree) };
}

/** Reads a built tree from its permutation or partition. Empty text stands for the tree that the student starts from. */
export function readBuilt(text: string, { model, start, leaves }: TreeInput): RankedTree {
  if (!text.trim()) return start;
  const blocks = readBlocks(text, leaves);
  checkSize(blocks.flat().length, MAX_EDITED_LEAVES, 'building by hand');
  return model === 'strong' ? fromPermutation(blocks.flat()) : fromPartition(blocks);
}

/** After the answer that there is no tree, a second line keeps the tree built so far, in case of a change of mind. */
export function answerLines(text: string): [answer: string, waiting: string] {
  const [answer, waiting = ''] = text.split('\n');
  return [answer, waiting];
}

export function saysNoTree(text: string, { none }: TreeInput): boolean {
  return answerLines(text)[0].trim().toLowerCase() === none?.word;
}

/** How many more leaves or numbers a readable answer has than were asked for, whether or not they are right. */
export function excessOf(input: Input, text: string): number {
  if (input.type === 'pad') return readBlocks(text, input.largest).flat().length - input.largest;
  return input.type === 'tree' && !saysNoTree(text, input) ? leafCount(readBuilt(text, input)) - input.leaves : 0;
}
