import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blocksOf } from '../../../../src/core/tree/blocks.ts';
import { lineagesOf } from '../../../../src/core/tree/lineages.ts';
import { findLeaves, packNames, unpackNames } from '../../../../src/core/tree/names.ts';
import { exploreLink } from '../../../../src/formats/links/exploreLink.ts';
import { forAll } from '../../support/arbitraries.ts';
import { treeOfWord } from '../../support/evolution.ts';
import { specOf } from '../../support/specOf.ts';

const word = (letters, maxLength) => fc.string({ unit: fc.constantFrom(...letters), maxLength });

test('a search finds the names that hold the query, and nothing that straddles two', () => {
  const plain = (text) => text.toLowerCase().replaceAll('_', ' ');
  forAll(
    fc.tuple(fc.array(word('aAb_ .(', 4)), word('ab_ .(', 2).filter(Boolean)),
    ([names, query]) => {
      const holders = names.flatMap((name, leaf) => (plain(name).includes(plain(query)) ? [leaf] : []));
      const starts = (leaf) => Number(plain(names[leaf]).startsWith(plain(query)));
      holders.sort((a, b) => starts(b) - starts(a));
      expect(findLeaves(packNames(names), query, 3)).toEqual(holders.slice(0, 3));
    },
    500,
  );
});

test('any names come back from a link', () => {
  forAll(fc.array(word('a|\\,%&#+ =猿\n', 5), { minLength: 3, maxLength: 3 }), (names) => {
    const link = exploreLink({
      model: 'weak',
      source: { kind: 'given', tree: treeOfWord([2, 1]), names: packNames(names) },
    });
    expect(unpackNames(specOf(link).source.names)).toEqual(names);
  });
});

test('lineages rise at the time of each level', () => {
  const points = lineagesOf(blocksOf(treeOfWord([2, 1, 2, 3])), {
    levels: Float64Array.of(0, 1.5, 4),
    leaves: new Float64Array(5).fill(5),
  });
  expect(points.map(({ time, lineages }) => `${time}:${lineages}`)).toEqual(['0:1', '0:2', '1.5:4', '4:5', '5:5']);
});
