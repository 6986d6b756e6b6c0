import { countOf, records, type Statistic } from './shared/statistic.ts';

export const leftRecords: Statistic = {
  title: 'Left records',
  definition: 'A left record is a block with an element smaller than all in the earlier blocks.',
  ...countOf('weak', (tree) =>
    records(
      tree.blocks.map((block) => block[0]),
      -1,
    ),
  ),
};
