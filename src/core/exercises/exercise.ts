import type { Model } from '../models/model.ts';
import { PARAMETERS, type Parameter } from './parameters.ts';
import { shapeOf } from '../tree/shape.ts';
import type { RankedTree } from '../tree/tree.ts';
import type { Condition } from './census.ts';

/** A parameter, as a kind, is to be read from the permutation or the ordered partition. */
export type ExerciseKind =
  'toPermutation' | 'fromPermutation' | 'toPartition' | 'fromPartition' | 'nextStep' | 'histories' | 'rank' | Parameter;

interface About {
  readonly model: Model;
  /** It has the size that the exercise asks about. */
  readonly tree: RankedTree;
}

/**
 * A question about one tree: for `nextStep` the tree after the step, and for `histories` any history of the shape.
 * Those on permutations are strong, and those on partitions are weak.
 */
export interface Drill extends About {
  readonly kind: ExerciseKind;
}

/** A tree is sought that meets the conditions, as `tree` does if any can. A claim is that none meets the last as well as the others. */
export interface Search extends About {
  readonly kind: 'design' | 'claim';
  readonly conditions: readonly Condition[];
}

/** The trees that meet a condition are to be counted, or their chance found. `tree` gives only their size. */
export interface Tally extends About {
  readonly kind: 'count';
  readonly condition: Condition;
  readonly chance: boolean;
}

/** A worked conversion of the tree has the number `stated` in `step`, counted from 1, in place of the right one. */
export interface Slip extends About {
  readonly kind: 'error';
  readonly step: number;
  readonly stated: number;
}

export type Exercise = Drill | Search | Tally | Slip;

export function isParameter(kind: Exercise['kind']): kind is Parameter {
  return PARAMETERS.some((parameter) => parameter === kind);
}

export function isSearch(exercise: Exercise): exercise is Search {
  return exercise.kind === 'design' || exercise.kind === 'claim';
}

/** Whether the answer is a tree, if there is one. */
export function isBuilt(kind: Exercise['kind']): boolean {
  return ['fromPermutation', 'fromPartition', 'nextStep', 'design', 'claim'].includes(kind);
}

/** What an exercise is about. Two with one subject give each other's answers away. */
export function subjectOf(exercise: Exercise): string {
  const { kind, model, tree } = exercise;
  const conditions = isSearch(exercise) ? exercise.conditions : exercise.kind === 'count' && [exercise.condition];
  if (!conditions) return kind === 'histories' ? `shape ${shapeOf(tree).nodeOfGap.join()}` : tree.gaps.join();
  return [
    model,
    tree.gaps.length,
    conditions.map(({ parameter, least, most }) => [parameter, least, most]).sort(),
  ].join();
}

/** Equal for equal exercises. */
export function keyOf({ kind, model, tree, ...rest }: Exercise): string {
  return `${kind} ${model} ${tree.gaps.join()} ${JSON.stringify(rest)}`;
}
