import { countOf, type Statistic } from './shared/statistic.ts';

export const singletons: Statistic = {
  title: 'Singletons',
  definition: 'A singleton is a block of the partition with only one element.',
  ...countOf('weak', (tree) => tree.blocks.filter((block) => block.length === 1)),
};
