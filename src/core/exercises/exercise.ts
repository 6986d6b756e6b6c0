import type { Model } from '../models/model.ts';
import type { RankedTree } from '../tree/tree.ts';

export type ExerciseKind =
  'toPermutation' | 'fromPermutation' | 'toPartition' | 'fromPartition' | 'nextStep' | 'histories';

/** A question about a small tree. Those on permutations are strong, and those on partitions are weak. */
export interface Exercise {
  readonly kind: ExerciseKind;
  readonly model: Model;
  /** For `nextStep`, the tree after the step. For `histories`, any history of the shape. */
  readonly tree: RankedTree;
}
