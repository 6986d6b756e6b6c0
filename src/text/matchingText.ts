import type { Model } from '../core/models/model.ts';
import { toPermutation } from '../core/strong/mapM.ts';
import type { RankedTree } from '../core/tree/tree.ts';
import { toPartition } from '../core/weak/mapMPrime.ts';

/** The permutation as `4 1 2 5 3`, or the partition as `3 4 | 1 5 7 | 2 6`. */
export function matchingText(model: Model, tree: RankedTree): string {
  if (model === 'strong') return toPermutation(tree).join(' ');
  const blocks = toPartition(tree);
  // With no bar in it, a partition would read as a permutation.
  if (blocks.length < 2) return `[${blocks.map((block) => `{${block.join(', ')}}`).join('')}]`;
  return blocks.map((block) => block.join(' ')).join(' | ');
}
