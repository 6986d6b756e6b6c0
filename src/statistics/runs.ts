import { runsOfTree } from '../core/weak/readings.ts';
import { countOf, type Statistic } from './shared/statistic.ts';

export const runs: Statistic = {
  title: 'Runs',
  definition: 'A run is a longest stretch of a block with no element of an earlier block inside it.',
  ...countOf('weak', ({ tree }) => runsOfTree(tree)),
  // Listing the runs takes a pass for each block. The one pass that counts nodes finds the same stretches.
  measure: (tree) => tree.measures.internalNodes,
};
