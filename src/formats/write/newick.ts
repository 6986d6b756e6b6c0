import { InputError } from '../../core/inputError.ts';
import { depthsOf } from '../../core/tree/depths.ts';
import { checkTimes, type Times } from '../../core/tree/times.ts';
import { leafCount, levelCount, type RankedTree } from '../../core/tree/tree.ts';
import { counted, leaves } from '../../core/words.ts';

export const inQuotes = (name: string): string => `'${name.replaceAll("'", "''")}'`;

/** Underscores are quoted too, as the standard reads a bare one as a space. DendroPy also stops at = { } " and \. */
export function quotedName(name: string): string {
  return /[\s\p{Cc}()[\]{}<>'"`,:;=_\\#]/u.test(name) ? inQuotes(name) : name;
}

/** A name as its file spelt it. To ape and DendroPy, `Homo_sapiens` in quotes is another name than without. */
export function nameAsRead(name: string, wasQuoted: boolean): string {
  return wasQuoted || /[\s\p{Cc}()[\]',:;]|^"/u.test(name) ? inQuotes(name) : name;
}

/** A name that needs no quotes, for ape, which keeps them as part of the name and loses a name with an apostrophe. */
export function bareName(name: string): string {
  return name.replaceAll("'", '’').replace(/[\s\p{Cc}()[\]",:;]/gu, '_');
}

/** The difference of two times, without the last digits that only their rounding made. */
function lengthBetween(from: number, to: number): number {
  const length = to - from;
  if (Number.isInteger(length)) return length;
  const lost = Math.floor(Math.log10(Math.max(Math.abs(from), Math.abs(to)) / Math.abs(length)));
  return Number(length.toPrecision(Math.max(1, 14 - Math.max(lost, 0))));
}

const LEAVES_A_PIECE = 1024;

/** The text in pieces, as a string for each of millions of leaves would fill the memory. `labelOf` gives a leaf's label. */
export function* newickPieces(tree: RankedTree, labelOf: (leaf: number) => string, times?: Times): Generator<string> {
  const { gaps } = tree;
  const depths = depthsOf(tree);
  const present = levelCount(tree) + 1;
  const timeOf = (level: number): number => (times ? times.levels[level - 1] : level);
  const open = [0];
  const waiting: string[] = [];
  for (let leaf = 0; leaf <= gaps.length; leaf++) {
    const after = leaf < gaps.length ? gaps[leaf] : 0;
    // A node opens for each step down from the gap before the leaf to the gap after it.
    const descent = after === 0 ? 0 : depths[leaf] - (leaf > 0 ? depths[leaf - 1] : 0);
    let piece = '('.repeat(Math.max(descent, 0)) + labelOf(leaf);
    let time = times ? times.leaves[leaf] : present;
    while (open[open.length - 1] > after) {
      const parent = open.pop()!;
      piece += `:${lengthBetween(timeOf(parent), time)})${parent}`;
      time = timeOf(parent);
    }
    if (open[open.length - 1] < after) open.push(after);
    waiting.push(after === 0 ? `${piece};` : `${piece}:${lengthBetween(timeOf(after), time)},`);
    if (after === 0 || waiting.length === LEAVES_A_PIECE) yield waiting.splice(0).join('');
  }
}

/** Levels are the internal labels, and without `times` their differences are the lengths, with the leaves one past the last. */
export function toNewick(tree: RankedTree, names?: readonly string[], times?: Times): string {
  if (times !== undefined) checkTimes(tree, times);
  if (names !== undefined) {
    if (!Array.isArray(names) || names.findIndex((name) => typeof name !== 'string') >= 0)
      throw new InputError('The names must be a list of strings.');
    if (names.length !== leafCount(tree))
      throw new InputError(
        `The tree has ${leaves(leafCount(tree))}, but the list has ${counted(names.length, 'name')}.`,
      );
  }
  return Array.from(newickPieces(tree, (leaf) => (names ? quotedName(names[leaf]) : ''), times)).join('');
}
