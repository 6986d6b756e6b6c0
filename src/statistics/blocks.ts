import { countOf, type Statistic } from './shared/statistic.ts';

export const blocks: Statistic = {
  title: 'Blocks',
  definition: 'A block is one of the sets that make up the ordered partition.',
  ...countOf('weak', (tree) => tree.blocks),
};
