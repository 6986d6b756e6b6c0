import { extent, range } from 'd3-array';
import { ASYMPTOTICS } from '../../../core/laws/limitLaws.ts';
import type { Tally } from '../../../core/laws/tally.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import type { Law } from '../../../worker/laws.ts';

/** The values `from`..`to` of a histogram, which are one value unless there are too many to tell apart. */
export interface Bar {
  from: number;
  to: number;
}

export function barsOver(values: Iterable<number>, most: number): Bar[] {
  const [low, high] = extent(values) as [number, number];
  const width = Math.floor((high - low) / most) + 1;
  return range(low, high + 1, width).map((from) => ({ from, to: from + width - 1 }));
}

export function barName({ from, to }: Bar): string {
  return from === to ? grouped(from) : `${grouped(from)} to ${grouped(to)}`;
}

export function sumOver({ from, to }: Bar, f: (value: number) => number | undefined): number {
  let sum = 0;
  for (let value = from; value <= to; value++) sum += f(value) ?? 0;
  return sum;
}

export function treesIn(bar: Bar, tally: Tally): number {
  return sumOver(bar, (value) => tally.get(value)?.count);
}

/** A bar below this share of the tallest is under a pixel high. */
const FAINT = 1e-3;
const SMALL = 12;

function visible(probabilities: number[] = []): number[] {
  const least = FAINT * Math.max(...probabilities);
  return probabilities.flatMap((probability, value) => (probability >= least ? [value] : []));
}

/** The bars worth showing: all of them for a small tree, and otherwise the likely values and those drawn. */
export function barsOfLaw(law: Law, tally: Tally, printed: boolean): Bar[] {
  const { model, parameter, n, mean, variance, exact } = law;
  const values = [...tally.keys(), ...visible(exact?.probabilities)];
  if (printed) values.push(...visible(law.printed?.probabilities));
  if (n <= SMALL) values.push(0, n);
  else if (typeof ASYMPTOTICS[model][parameter].law === 'function') values.push(Math.floor(mean), Math.floor(mean) + 4);
  else if (!exact) {
    const reach = 3.5 * Math.sqrt(variance);
    values.push(Math.floor(mean - reach), Math.min(n - 1, Math.ceil(mean + reach)));
  }
  return barsOver(values, exact ? Infinity : 60);
}
