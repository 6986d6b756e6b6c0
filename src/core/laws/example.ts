// A tree with a given value of a parameter, however rare. Each is strong, so it serves both models.
import type { Parameter } from '../tree/measure.ts';
import type { RankedTree } from '../tree/tree.ts';

interface Values {
  from: number;
  to: number;
}

/** For trees with n ≥ 2 leaves and the value k. */
interface Recipe {
  occurs(n: number, k: number): boolean;
  /** The level of gap i. */
  level(i: number, k: number): number;
}

/** A comb whose last node takes all the leaves that are left. */
const NODES: Recipe = { occurs: (n, k) => k >= 1 && k < n, level: (i, k) => Math.min(i + 1, k) };

const RECIPES: Record<Parameter, Recipe> = {
  levels: NODES,
  internalNodes: NODES,
  binaryNodes: { occurs: (n, k) => k < n && k !== n - 2, level: (i, k) => Math.min(i + 1, k + 1) },
  // The root's last child is a comb. For a root with no leaves, its first is a pair.
  rootArity: { occurs: (n, k) => k >= 2 && k <= n, level: (i, k) => Math.max(1, i - k + 3) },
  rootLeaves: {
    occurs: (n, k) => (k === 0 ? n >= 4 : k <= n && k !== n - 1),
    level: (i, k) => (k > 0 ? Math.max(1, i - k + 2) : i < 2 ? 2 - i : i + 1),
  },
};

function firstValue(parameter: Parameter, n: number, { from, to }: Values): number | undefined {
  for (let k = Math.max(from, 0); k <= Math.min(to, n); k++) {
    if (n === 1 ? k === 0 : RECIPES[parameter].occurs(n, k)) return k;
  }
  return undefined;
}

export function occursWithin(parameter: Parameter, n: number, values: Values): boolean {
  return firstValue(parameter, n, values) !== undefined;
}

/** A tree with n leaves and one of the values, if there is any. */
export function exampleWithin(parameter: Parameter, n: number, values: Values): RankedTree | undefined {
  const k = firstValue(parameter, n, values);
  return k === undefined ? undefined : { gaps: new Uint32Array(n - 1).map((_, i) => RECIPES[parameter].level(i, k)) };
}
