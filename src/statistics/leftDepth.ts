import type { Statistic } from './shared/statistic.ts';

export const leftDepth: Statistic = {
  title: 'First leaf’s depth',
  definition: 'The first leaf’s depth is the number of edges from the root to the leftmost leaf.',
  measure: (tree) => tree.leafDepths[0],
  marks: (tree) => tree.edgesAbove(0),
  ordered: true,
};
