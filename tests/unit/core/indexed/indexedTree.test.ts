import { expect, test } from 'vitest';
import { indexTree } from '../../../../src/core/indexed/indexedTree.ts';
import { DENSITY_SIDE } from '../../../../src/core/strong/density.ts';
import { anyDraws, forAll } from '../../support/arbitraries.ts';
import { growByDraws, insertByDraws, measuresOf, partitionOf, ranked } from '../../support/evolution.ts';
import { everyIndexedTree, familyOf } from '../../support/indexedTrees.ts';

test('an indexed tree has its tree’s measures, and is strong only if the tree is', () => {
  for (const { tree } of everyIndexedTree('weak')) {
    const measures = measuresOf(tree);
    const strong = measures.levels === measures.internalNodes;
    const indexed = indexTree('strong', ranked(tree));
    expect(indexed).toMatchObject({
      model: strong ? 'strong' : 'weak',
      measures,
      height: Math.max(...familyOf(tree).map(({ depth }) => depth)) - 1,
      largestBlock: Math.max(0, ...partitionOf(tree).map((block) => block.length)),
    });
    expect([Boolean(indexed.permutation), Boolean(indexed.tie)]).toEqual([strong, !strong]);
  }
});

test('a strong indexed has its draws, its permutation, and each point in its cell of the density', () => {
  forAll(anyDraws(), (all) => {
    // With a power of two, no rounding decides the side of a point that lies on a cell's border.
    const draws = all.slice(0, 2 ** Math.floor(Math.log2(all.length)));
    const { permutation } = indexTree('strong', ranked(growByDraws(draws)));
    const values = insertByDraws(draws);
    expect([...permutation.draws]).toEqual(draws);
    expect([...permutation.values]).toEqual(values);
    const cellOf = (number) => Math.floor(((2 * number - 1) * DENSITY_SIDE) / (2 * values.length));
    const cells = Array(DENSITY_SIDE ** 2).fill(0);
    values.forEach((value, i) => cells[cellOf(value) * DENSITY_SIDE + cellOf(i + 1)]++);
    expect([...permutation.density]).toEqual(cells);
  });
});
