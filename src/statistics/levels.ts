import { valuesMakingNodes } from '../core/strong/readings.ts';
import { counted } from '../core/words.ts';
import { singly, type Statistic } from './shared/statistic.ts';

export const levels: Statistic = {
  title: 'Levels',
  definition: 'The levels are the steps at which the tree grew new nodes.',
  measure: (tree) => tree.measures.levels,
  marks: (view) => [...new Set(view.nodes().map(({ node }) => view.tree.gaps[node]))].map((level) => ({ level })),
  readings: { strong: (tree) => singly(valuesMakingNodes(tree.permutation)), weak: (tree) => tree.blocks },
  readsEveryGap: true,
  sentences: {
    strong: (count) =>
      `${counted(count, 'level')}: one for each value that made a node, which is 2 and each with a smaller value on its right.`,
    weak: (count) => `${counted(count, 'level')}: one for each block.`,
    clade: (count) => `This clade has nodes on ${counted(count, 'level')}.`,
  },
};
