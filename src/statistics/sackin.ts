import type { Statistic } from './shared/statistic.ts';

export const sackin: Statistic = {
  title: 'Sackin index',
  definition: 'The Sackin index counts each edge once for every leaf below it, so it is the sum of the leaves’ depths.',
  measure: (tree) => tree.leafDepths.reduce((sum, depth) => sum + depth),
  marks: (tree) => [...tree.leafDepths.keys()].flatMap((leaf) => tree.edgesAbove(leaf)),
  compared: true,
};
