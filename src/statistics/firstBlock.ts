import { countOf, type Statistic } from './shared/statistic.ts';

export const firstBlock: Statistic = {
  title: 'First block’s size',
  definition: 'The first block’s size is its number of elements.',
  ...countOf('weak', (tree) => tree.blocks[0] ?? []),
};
