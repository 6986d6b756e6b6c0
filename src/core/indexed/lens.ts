import { readPermutation } from '../strong/readings.ts';
import type { Measures, Parameter } from '../tree/measure.ts';
import { readPartition } from '../weak/readings.ts';
import { shownMeasures, shownTree, type Shown } from './shown.ts';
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

/** The matching object is that of the whole tree, so a clade has no reading in it. */
export function lensOf(shown: Shown, parameter: Parameter): Lens {
  const { indexed } = shown;
  const measures = shownMeasures(shown);
  if (isLarge(indexed) || shown.clade) return { parameter, measures, groups: [] };
  if (indexed.permutation) {
    const values = Array.from(indexed.permutation.values).filter((value) => value <= measures.leaves);
    return { parameter, measures, values, groups: readPermutation(values, parameter) };
  }
  // On screen, a gap keeps the number that it has in the finished tree.
  const gaps = indexed.blocks.order.slice(0, measures.leaves - 1).sort();
  const labelled = (group: number[]): number[] =>
    group.flatMap((element) => (element - 1 in gaps ? gaps[element - 1] + 1 : []));
  return { parameter, measures, groups: readPartition(shownTree(shown), parameter).map(labelled) };
}
