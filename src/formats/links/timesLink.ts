// A file's dates in a link: the time of each level, a bar, and the time of each leaf, or one time for them all.
import { InputError } from '../../core/inputError.ts';
import { checkTimes, type Times } from '../../core/tree/times.ts';
import { leafCount, type RankedTree } from '../../core/tree/tree.ts';
import { quoted } from '../../text/words.ts';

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
