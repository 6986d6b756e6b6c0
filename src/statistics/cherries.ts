import type { Statistic } from './shared/statistic.ts';

const isCherry = (arity: number, leafChildren: number): boolean => arity === 2 && leafChildren === 2;

export const cherries: Statistic = {
  title: 'Cherries',
  definition: 'A cherry is a node with two children, both leaves.',
  measure: (tree) => tree.countNodes(isCherry),
  marks: (tree) => tree.nodes(isCherry),
  compared: true,
};
