import type { Statistic } from './shared/statistic.ts';

export const height: Statistic = {
  title: 'Height',
  definition: 'The height is the most edges from the root to a leaf.',
  measure: (tree) => tree.leafDepths.reduce((most, depth) => Math.max(most, depth)),
  marks: (tree) => tree.edgesAbove(tree.leafDepths.indexOf(height.measure(tree))),
  compared: true,
};
