import { count, rulesOf, type Model } from '../models/model.ts';
import { measure, type Measures } from '../tree/measure.ts';
import { PARAMETERS, type Parameter } from './parameters.ts';
import type { RankedTree } from '../tree/tree.ts';

/** Questions about all the trees of a size are settled by going through them, and a student must do without. */
export const MAX_SURVEYED_LEAVES = 7;

/** A parameter lies in a range, whose ends belong to it. An open end is 0 or `Infinity`. */
export interface Condition {
  readonly parameter: Parameter;
  readonly least: number;
  readonly most: number;
}

/** The trees that agree in every parameter: how many they are, and the first by rank. */
export interface Profile {
  measures: Measures;
  trees: number;
  tree: RankedTree;
}

const known = new Map<string, Profile[]>();

function census(model: Model, n: number): Profile[] {
  if (!known.has(model + n)) {
    const profiles = new Map<string, Profile>();
    for (let rank = 0n, all = count(model, n); rank < all; rank++) {
      const tree = rulesOf(model).unrank(n, rank);
      const measures = measure(tree);
      const name = PARAMETERS.map((parameter) => measures[parameter]).join();
      if (!profiles.has(name)) profiles.set(name, { measures, trees: 0, tree });
      profiles.get(name)!.trees++;
    }
    known.set(model + n, [...profiles.values()]);
  }
  return known.get(model + n)!;
}

export function meets(measures: Measures, { parameter, least, most }: Condition): boolean {
  return least <= measures[parameter] && measures[parameter] <= most;
}

export function profilesWith(model: Model, n: number, conditions: readonly Condition[]): Profile[] {
  return census(model, n).filter(({ measures }) => conditions.every((condition) => meets(measures, condition)));
}

export function countWith(model: Model, n: number, conditions: readonly Condition[]): number {
  return profilesWith(model, n, conditions).reduce((sum, { trees }) => sum + trees, 0);
}
