import type { RankedTree } from '../core/tree/tree.ts';

export interface QuestionText {
  ask: string;
  /** The permutation or partition that the question gives. */
  given?: string;
  /** The steps of a worked conversion, to be numbered from 1. */
  lines?: string[];
  /** The tree that the question shows. */
  drawn?: RankedTree;
  /** Whether that tree is shown without its levels. */
  shape?: boolean;
}
