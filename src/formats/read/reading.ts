import type { Model } from '../../core/models/model.ts';
import type { Names } from '../../core/tree/names.ts';
import type { Times } from '../../core/tree/times.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import type { Caveats } from '../../statistics/shared/typical.ts';

/** One tree of the input. The notes say what the reader chose or repaired. */
export interface Reading {
  tree: RankedTree;
  /** The leaves' names from the left, where any leaf has one. */
  names?: string[];
  notes: string[];
  /** Present only where branch lengths gave the levels. */
  times?: Times;
}

export interface FullReading extends Omit<Reading, 'names'> {
  names?: Names;
  /** Weak for a partition or a tree with ties, and otherwise strong. */
  model: Model;
  /** The tree's own name in its file. */
  title?: string;
  /** The most that the tolerance for ties moved a node, in the file's unit. */
  moved?: number;
  caveats?: Caveats;
}
