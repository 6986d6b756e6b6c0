import { countOf, type Statistic } from './shared/statistic.ts';

export const lastBlock: Statistic = {
  title: 'Last block’s size',
  definition: 'The last block’s size is its number of elements.',
  ...countOf('weak', (tree) => tree.blocks.at(-1) ?? []),
};
