import { rightToLeftMinima } from '../core/strong/readings.ts';
import { counted, grouped, rangeText } from '../core/words.ts';
import { singly, type Statistic } from './shared/statistic.ts';

const children = (count: number): string => counted(count, 'child', 'children');

export const rootArity: Statistic = {
  title: 'Children of the root',
  definition: 'The root’s children are the nodes and leaves that hang directly from it.',
  measure: (tree) => tree.measures.rootArity,
  marks: (tree) => tree.rootChildren,
  readings: {
    strong: (tree) => singly(rightToLeftMinima(tree.permutation).filter((value, i) => value === i + 1)),
    weak: (tree) => singly(tree.blocks[0]),
  },
  sentences: {
    strong: (count, n) =>
      `The root has ${children(count)}: the values ${rangeText(1, count)} stand in order${count < n ? `, and ${grouped(count + 1)} does not follow them` : ''}.`,
    weak: (count) =>
      `The root has ${children(count)}: one more than the ${counted(count - 1, 'gap')} of the first block.`,
    clade: (count) => `This clade’s root has ${children(count)}.`,
  },
};
