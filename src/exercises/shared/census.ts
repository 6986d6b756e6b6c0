// Questions about all the trees of a size are settled by going through them.
import { count, enumerate, type Model } from '../../core/models/model.ts';
import { measure, type Measures, type RankedTree } from '../../core/tree/tree.ts';
import { grouped, listed } from '../../core/words.ts';
import type { Problem } from '../kind.ts';
import { meets, PARAMETERS, type Condition } from './parameters.ts';

export const CENSUS_LIMIT = {
  strong: 7,
  weak: 7,
  note: 'To be done by hand, designs, counts and claims have at most 7 leaves.',
};

/** The trees that agree in every parameter: how many they are, and the first by rank. */
interface Profile {
  measures: Measures;
  trees: number;
  tree: RankedTree;
}

const known = new Map<string, Profile[]>();

function census(model: Model, n: number): Profile[] {
  if (!known.has(model + n)) {
    const profiles = new Map<string, Profile>();
    for (const tree of enumerate(model, n)) {
      const measures = measure(tree);
      const name = PARAMETERS.map((parameter) => measures[parameter]).join();
      if (!profiles.has(name)) profiles.set(name, { measures, trees: 0, tree });
      profiles.get(name)!.trees++;
    }
    known.set(model + n, [...profiles.values()]);
  }
  return known.get(model + n)!;
}

export function profilesWith(model: Model, n: number, conditions: readonly Condition[]): Profile[] {
  return census(model, n).filter(({ measures }) => conditions.every((condition) => meets(measures, condition)));
}

export function countWith(model: Model, n: number, conditions: readonly Condition[]): number {
  return profilesWith(model, n, conditions).reduce((sum, { trees }) => sum + trees, 0);
}

export function subjectOfConditions({ model, tree }: Problem, conditions: readonly Condition[]): string {
  const ranges = conditions.map(({ parameter, least, most }) => [parameter, least, most]);
  return [model, tree.gaps.length, ranges.sort()].join();
}

/** The numbers of weak trees up to a size, which a student cannot be expected to know. */
export function weakCountsText(largest: number): string {
  const counts = Array.from({ length: largest }, (_, i) => `g(${i + 1})\u00a0=\u00a0${grouped(count('weak', i + 1))}`);
  return `There are g(k) weak trees with k leaves: ${listed(counts)}.`;
}
