import { rightToLeftMinima } from '../core/strong/readings.ts';
import { runsOfTree } from '../core/weak/readings.ts';
import { counted, grouped } from '../core/words.ts';
import { singly, type Statistic } from './shared/statistic.ts';

export const internalNodes: Statistic = {
  title: 'Internal nodes',
  definition: 'An internal node is one that has children.',
  measure: (tree) => tree.measures.internalNodes,
  marks: (tree) => tree.nodes(),
  readings: { strong: (tree) => singly(rightToLeftMinima(tree.permutation)), weak: ({ tree }) => runsOfTree(tree) },
  readsEveryGap: true,
  showsCoins: true,
  sentences: {
    strong: (count, n) =>
      `${counted(count, 'internal node')}: ${grouped(n + 1 - count)} values are smaller than all on their right (right-to-left minima), and ${grouped(n)} + 1 − ${grouped(n + 1 - count)} = ${grouped(count)}.`,
    weak: (count) =>
      `${counted(count, 'internal node')}: one for each run, a stretch of a block with no earlier gap inside it.`,
    clade: (count) => `This clade has ${counted(count, 'internal node')}.`,
  },
};
