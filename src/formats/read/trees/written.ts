import type { Names } from '../../../core/tree/names.ts';

/** A tree as it is written. Internal nodes are numbered as their brackets open, so a parent precedes its children. */
export interface ParsedTree {
  /** The root's parent is −1. */
  parents: Int32Array;
  arities: Uint32Array;
  /** A missing length is NaN. */
  lengths: Float64Array;
  /** An internal label that is a whole number, and otherwise 0. */
  labels: Uint32Array;
  nodeOfGap: Uint32Array;
  leafParents: Int32Array;
  leafLengths: Float64Array;
  names: Names;
}
