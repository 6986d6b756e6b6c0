import { countOf, records, type Statistic } from './shared/statistic.ts';

export const rightRecords: Statistic = {
  title: 'Right records',
  definition: 'A right record is a block with an element greater than all in the earlier blocks.',
  ...countOf('weak', (tree) =>
    records(
      tree.blocks.map((block) => block.at(-1)!),
      1,
    ),
  ),
};
