// How a link spells a tree's names and dates. Names are joined by bars, and a bar or a backslash within a name has a
// backslash before it. Dates are the time of each level, a bar, and the time of each leaf, or one time for them all.
import { InputError } from '../../core/inputError.ts';
import { packNames, unpackNames, type Names } from '../../core/tree/names.ts';
import { checkTimes, type Times } from '../../core/tree/times.ts';
import { leafCount, type RankedTree } from '../../core/tree/tree.ts';
import { counted, leaves, quoted } from '../../text/words.ts';

export function writeNames(names: Names): string {
  return unpackNames(names)
    .map((name) => name.replace(/[\\|]/g, '\\$&'))
    .join('|');
}

export function readNames(text: string, tree: RankedTree): Names {
  const names = [''];
  for (const [piece] of text.matchAll(/\\[^]|[^]/g)) {
    if (piece === '|') names.push('');
    else names[names.length - 1] += piece.at(-1);
  }
  if (names.length === leafCount(tree)) return packNames(names);
  throw new InputError(`It has ${counted(names.length, 'name')} for ${leaves(leafCount(tree))}.`);
}

/** Times are sums of lengths, whose last digits only rounding made. */
const DIGITS = 13;

export function writeTimes({ levels, leaves }: Times): string {
  const short = (times: Float64Array): number[] => Array.from(times, (time) => Number(time.toPrecision(DIGITS)));
  const [starts, ends] = [short(levels), short(leaves)];
  const distinct = new Set(starts).size === starts.length;
  return `${distinct ? starts : levels}|${new Set(ends).size === 1 ? ends[0] : ends}`;
}

export function readTimes(text: string, tree: RankedTree): Times {
  const [levels, leaves = new Float64Array(), extra] = text.split('|').map((list) =>
    Float64Array.from(list === '' ? [] : list.split(','), (item) => {
      if (item.trim() === '' || !Number.isFinite(Number(item)))
        throw new InputError(`Its times must list numbers, and ${quoted(item)} is not one.`);
      return Number(item);
    }),
  );
  if (extra) throw new InputError('Its times must have one bar, between those of the levels and those of the leaves.');
  const times = { levels, leaves: leaves.length === 1 ? new Float64Array(leafCount(tree)).fill(leaves[0]) : leaves };
  checkTimes(tree, times);
  return times;
}
