import { describe, expect, test } from 'vitest';
import {
  countBinaryLabelled,
  countBinaryTopologies,
  countTopologies,
  unorderedOf,
} from '../../../../src/core/labelled/histories.ts';
import { countLabelled, measure, sampleLabelled } from '../../../../src/index.ts';
import { misfit, REJECT, tally } from '../../support/chiSquare.ts';
import { allTrees, childrenOf, LEAF, nestedOf, range, ranked } from '../../support/evolution.ts';
import { refusal } from '../../support/refusal.ts';

const partitionsOf = ([first, ...rest]) =>
  first === undefined
    ? [[]]
    : partitionsOf(rest).flatMap((groups) => [
        [[first], ...groups],
        ...groups.map((group, i) => groups.with(i, [first, ...group])),
      ]);

/** Every way for named lineages to merge, as text in which a node carries its number of levels before the present. */
function merge(model, lineages, back = 0) {
  if (lineages.length === 1) return lineages;
  return partitionsOf(lineages).flatMap((groups) => {
    const mergers = groups.filter((group) => group.length > 1).length;
    if (mergers === 0 || (model === 'strong' && mergers > 1)) return [];
    return merge(
      model,
      groups.map((group) => (group.length > 1 ? `(${group.toSorted()})^${back}` : group[0])),
      back + 1,
    );
  });
}
const allHistories = (model, n) => merge(model, range(1, n).map(String));

function textOf({ tree, names }) {
  const left = [...names];
  const levels = Math.max(...tree.gaps);
  const write = (node) =>
    node === LEAF ? left.shift() : `(${childrenOf(node).map(write).sort()})^${levels - node[0]}`;
  return write(nestedOf([...tree.gaps]));
}

describe.each(['strong', 'weak'])('%s labelled histories', (model) => {
  test.each(range(1, 6))('of %i leaves are counted as literal merging counts them', (n) => {
    const all = allHistories(model, n);
    const binary = all.filter((text) => text.split('(').length === n && (n < 2 || text.endsWith(`^${n - 2}`)));
    const topologies = (texts) => new Set(texts.map((text) => text.replace(/\^\d/g, ''))).size;
    expect([countLabelled(model, n), countBinaryLabelled(n)].map(Number)).toEqual([all.length, binary.length]);
    expect([countTopologies(n), countBinaryTopologies(n)].map(Number)).toEqual([topologies(all), topologies(binary)]);
  });

  test.each([3, 4, 5])('of %i leaves are sampled uniformly', (n) => {
    const counts = tally(12_000, (seed) => textOf(sampleLabelled(model, n, { seed })));
    expect(misfit(counts, new Map(allHistories(model, n).map((text) => [text, 1])))).toBeLessThan(REJECT);
  });

  test('fall into the unordered trees, each with its own number of them and of ordered trees', () => {
    const trees = allTrees(model, 6).map((tree) => unorderedOf(ranked(tree)));
    const groups = new Map(trees.map((tree) => [tree.key, tree]));
    expect(groups.size).toBe(model === 'strong' ? 54 : 90);
    for (const { key, ordered } of groups.values())
      expect(trees.filter((tree) => tree.key === key)).toHaveLength(Number(ordered));
    expect([...groups.values()].reduce((sum, { labelled }) => sum + Number(labelled), 0)).toBe(
      allHistories(model, 6).length,
    );
  });

  test('reach 500 leaves, and are refused past that or for a bad argument', () => {
    const { tree, names } = sampleLabelled(model, 500, { seed: 1 });
    expect(names.map(Number).sort((a, b) => a - b)).toEqual(range(1, 500));
    expect(measure(tree).internalNodes === measure(tree).levels).toBe(model === 'strong');
    for (const [call, words] of [
      [() => countLabelled(model, 501), '500 leaves'],
      [() => countLabelled(model, 2.5), 'whole number'],
      [() => countLabelled('binary', 3), 'strong or weak'],
      [() => sampleLabelled(model, 3), 'seed'],
    ])
      expect(refusal(call).message).toContain(words);
  });
});

test('a seed gives the same labelled history in every release', () => {
  const pinned = ['strong', 'weak'].map((model) => sampleLabelled(model, 12, { seed: 7 }));
  expect(pinned.map(({ tree, names }) => `${tree.gaps.join(' ')} / ${names.join(' ')}`)).toEqual([
    '3 5 2 6 9 7 10 8 8 4 1 / 9 3 5 12 4 1 10 8 2 11 6 7',
    '6 7 4 2 7 1 1 3 8 3 5 / 11 6 8 7 4 12 10 9 2 5 3 1',
  ]);
});
