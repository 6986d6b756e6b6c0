import { neighboursInFirstBlock } from '../core/weak/readings.ts';
import { leaves } from '../core/words.ts';
import type { Statistic } from './shared/statistic.ts';

export const rootLeaves: Statistic = {
  title: 'Leaves on the root',
  definition: 'A leaf is on the root if it hangs directly from it.',
  measure: (tree) => tree.measures.rootLeaves,
  marks: (tree) => tree.rootChildren.filter((child) => 'leaf' in child),
  readings: { weak: ({ tree }) => neighboursInFirstBlock(tree) },
  sentences: {
    strong: (count) => `The root has ${leaves(count)} among its children. The permutation has no short way to tell.`,
    weak: (count) =>
      `The root has ${leaves(count)} among its children: one wherever two gaps of the first block, or one and an end of the row, are neighbours.`,
    clade: (count) => `This clade’s root has ${leaves(count)} among its children.`,
  },
};
