// What a permutation tells of its strong tree.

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

/** The value 2 makes a node, and so does each value that has a smaller one on its right. */
export function valuesMakingNodes(values: readonly number[]): number[] {
  const widening = new Set(rightToLeftMinima(values));
  return values.filter((value) => value === 2 || !widening.has(value));
}

/** A node stays binary unless the next value widens it. */
export function valuesMakingBinaryNodes(values: readonly number[]): number[] {
  const makers = new Set(valuesMakingNodes(values));
  return [...makers].filter((value) => value === values.length || makers.has(value + 1));
}
