import { valuesMakingBinaryNodes } from '../core/strong/readings.ts';
import { runsOfTree } from '../core/weak/readings.ts';
import { counted } from '../core/words.ts';
import { singly, type Statistic } from './shared/statistic.ts';

export const binaryNodes: Statistic = {
  title: 'Binary nodes',
  definition: 'A binary node has exactly two children.',
  measure: (tree) => tree.measures.binaryNodes,
  marks: (tree) => tree.nodes((arity) => arity === 2),
  readings: {
    strong: (tree) => singly(valuesMakingBinaryNodes(tree.permutation)),
    weak: ({ tree }) => runsOfTree(tree).filter((run) => run.length === 1),
  },
  sentences: {
    strong: (count) =>
      `${counted(count, 'binary node')}: one for each value that made a node which the next value did not widen.`,
    weak: (count) => `${counted(count, 'binary node')}: one for each run of a single gap.`,
    clade: (count) => `This clade has ${counted(count, 'binary node')}.`,
  },
};
