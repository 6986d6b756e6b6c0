import type { Model } from '../models/model.ts';
import { PARAMETERS, type Parameter } from '../tree/measure.ts';
import { shapeOf } from '../tree/shape.ts';
import type { RankedTree } from '../tree/tree.ts';

/** A parameter, as a kind, is to be read from the permutation or the ordered partition. */
export type ExerciseKind =
  'toPermutation' | 'fromPermutation' | 'toPartition' | 'fromPartition' | 'nextStep' | 'histories' | 'rank' | Parameter;

/** A question about a small tree. Those on permutations are strong, and those on partitions are weak. */
export interface Exercise {
  readonly kind: ExerciseKind;
  readonly model: Model;
  /** For `nextStep`, the tree after the step. For `histories`, any history of the shape. */
  readonly tree: RankedTree;
}

export function isParameter(kind: ExerciseKind): kind is Parameter {
  return PARAMETERS.some((parameter) => parameter === kind);
}

/** Whether the answer is a tree. */
export function isBuilt(kind: ExerciseKind): boolean {
  return kind === 'fromPermutation' || kind === 'fromPartition' || kind === 'nextStep';
}

/** What an exercise is about. Two with one subject give each other's answers away. */
export function subjectOf({ kind, tree }: Exercise): string {
  return kind === 'histories' ? `shape ${shapeOf(tree).nodeOfGap.join()}` : tree.gaps.join();
}

/** Equal for equal exercises. */
export function keyOf(exercise: Exercise): string {
  return `${exercise.kind} ${exercise.model} ${subjectOf(exercise)}`;
}
