// A strong tree's parameters, read from its permutation.
import type { Parameter } from '../tree/measure.ts';

/** The values that are smaller than all on their right, from the left. */
export function rightToLeftMinima(values: readonly number[]): number[] {
  const minima: number[] = [];
  for (const value of values.toReversed()) if (value < (minima.at(-1) ?? Infinity)) minima.push(value);
  return minima.reverse();
}

/** The permutation cut after each right-to-left minimum. Each piece is a cycle, written with its least value last. */
export function cyclesOf(values: readonly number[]): number[][] {
  const ends = rightToLeftMinima(values).map((minimum) => values.indexOf(minimum) + 1);
  return ends.map((end, i) => values.slice(ends[i - 1] ?? 0, end));
}

/** For each value from 3 on, whether its draw widened. Each does so with chance 1/value, whatever the others do. */
export function coinsOf(values: readonly number[]): { value: number; widens: boolean }[] {
  const minima = new Set(rightToLeftMinima(values));
  return values.slice(2).map((_, i) => ({ value: i + 3, widens: minima.has(i + 3) }));
}

/** The values that a parameter picks out, each as a group of one. Leaves on the root have no short reading. */
export function readPermutation(values: readonly number[], parameter: Parameter): number[][] {
  const minima = rightToLeftMinima(values);
  const widening = new Set(minima);
  const makesNode = (value: number): boolean => value === 2 || !widening.has(value);
  const rising = minima.filter((value, i) => value === i + 1);
  const picked = {
    levels: values.filter(makesNode),
    internalNodes: minima,
    rootArity: rising,
    rootLeaves: [],
    binaryNodes: values.filter((value) => makesNode(value) && (value === values.length || makesNode(value + 1))),
  }[parameter];
  return values.length < 2 ? [] : picked.map((value) => [value]);
}
