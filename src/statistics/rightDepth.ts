import type { Statistic } from './shared/statistic.ts';

export const rightDepth: Statistic = {
  title: 'Last leaf’s depth',
  definition: 'The last leaf’s depth is the number of edges from the root to the rightmost leaf.',
  measure: (tree) => tree.leafDepths[tree.n - 1],
  marks: (tree) => tree.edgesAbove(tree.n - 1),
  ordered: true,
};
