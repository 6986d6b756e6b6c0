import { readPermutation } from '../strong/readings.ts';
import { ancestorOf } from '../tree/ancestor.ts';
import { measure, type Measures, type Parameter } from '../tree/measure.ts';
import { readPartition } from '../weak/readings.ts';
import type { IndexedTree } from './indexedTree.ts';
import { isLarge } from './sight.ts';

/** A parameter of the tree on screen, and where it shows in the matching object. */
export interface Lens {
  parameter: Parameter;
  measures: Measures;
  /** The groups of items that it picks out, by their labels on screen. A large tree has none. */
  groups: number[][];
  /** The permutation so far, if the tree is small and has one. */
  values?: number[];
}

/** A parameter of the tree as it stood with that many leaves. A large tree is read only when finished. */
export function lensOf(indexed: IndexedTree, parameter: Parameter, leaves: number): Lens {
  if (isLarge(indexed)) return { parameter, measures: indexed.measures, groups: [] };
  const { tree } = ancestorOf({ tree: indexed.tree }, leaves);
  const measures = measure(tree);
  if (indexed.permutation) {
    const values = Array.from(indexed.permutation.values).filter((value) => value <= leaves);
    return { parameter, measures, values, groups: readPermutation(values, parameter) };
  }
  // On screen, a gap keeps the number that it has in the finished tree.
  const gaps = indexed.blocks.order.slice(0, measures.leaves - 1).sort();
  const labelled = (group: number[]): number[] =>
    group.flatMap((element) => (element - 1 in gaps ? gaps[element - 1] + 1 : []));
  return { parameter, measures, groups: readPartition(tree, parameter).map(labelled) };
}
