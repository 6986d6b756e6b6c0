import { InputError } from '../inputError.ts';
import { grouped } from '../words.ts';
import { leafCount, levelCount, type RankedTree } from './tree.ts';

/** The times of the levels and leaves, measured from the root in the unit of the tree's file. */
export interface Times {
  /** Entry ℓ − 1 is the time of level ℓ. */
  levels: Float64Array;
  leaves: Float64Array;
}

/** The earliest and the latest time of all. A negative branch can end before the root, or a node after every leaf. */
export function timeRangeOf({ levels, leaves }: Times): [number, number] {
  let [earliest, latest] = [0, levels.at(-1) ?? 0];
  for (let leaf = 0; leaf < leaves.length; leaf++) {
    if (leaves[leaf] < earliest) earliest = leaves[leaf];
    if (leaves[leaf] > latest) latest = leaves[leaf];
  }
  return [earliest, latest];
}

/** Times are numbered from the root, or back from the latest leaf, or with that leaf in a given year. */
export type DateOrigin = 'root' | 'present' | number;

export function dateNumber(time: number, latest: number, origin: DateOrigin): number {
  return origin === 'root' ? time : origin === 'present' ? latest - time : origin - (latest - time);
}

export function dateTitle(origin: DateOrigin): string {
  return origin === 'root' ? 'Time since the root' : origin === 'present' ? 'Time before the present' : 'Year';
}

export function checkTimes(tree: RankedTree, times: Times): void {
  const lengths = { levels: levelCount(tree), leaves: leafCount(tree) };
  for (const name of ['levels', 'leaves'] as const) {
    if (times?.[name]?.length === lengths[name] && Array.from(times[name]).every(Number.isFinite)) continue;
    const numbers = `${grouped(lengths[name])} finite number${lengths[name] === 1 ? '' : 's'}`;
    throw new InputError(`The times need ${numbers} in “${name}”, one for each of the tree’s ${name}.`);
  }
  const late = times.levels.findIndex((time, i) => i > 0 && time <= times.levels[i - 1]);
  if (late > 0) throw new InputError(`The times of the levels must rise, and that of level ${late + 1} does not.`);
}
