import type { Names } from '../../../core/tree/names.ts';

/** A network's hybrid node, whose label ends in a tag such as #H1. For an internal node, `leaf` is −1. */
export interface Hybrid {
  name: string;
  tag: string;
  leaf: number;
}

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
  /** For each leaf as written, whether its name is in quotes. */
  quoted: Uint8Array;
  /** What was chosen or repaired in the names and lengths. */
  notes: string[];
  /** Whether the quotes of a name were repaired. */
  requoted: boolean;
  hybrids: Hybrid[];
}
