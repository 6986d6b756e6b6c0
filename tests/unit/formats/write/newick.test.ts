import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bareName, quotedName } from '../../../../src/formats/write/newick.ts';
import { read, toNewick } from '../../../../src/index.ts';
import { anyGapWord, forAll } from '../../support/arbitraries.ts';
import { AWKWARD_NAMES } from '../../support/awkwardNames.ts';
import { childrenOf, LEAF, nestedOf, treeOfWord } from '../../support/evolution.ts';
import { extremeTrees, sameValues } from '../../support/extremes.ts';
import { refusal } from '../../support/refusal.ts';

function spelt(node, present, parent) {
  const level = node === LEAF ? present : node[0];
  const inside = node === LEAF ? '' : `(${childrenOf(node).map((child) => spelt(child, present, level))})${level}`;
  return parent ? `${inside}:${level - parent}` : `${inside};`;
}

test('labels are levels, and lengths their differences', () => {
  expect(toNewick(treeOfWord([2, 1]), ['Pan', 'Homo sapiens', 'Gorilla'])).toBe(
    "((Pan:1,'Homo sapiens':1)2:1,Gorilla:2)1;",
  );
  forAll(anyGapWord(), (word) => expect(toNewick(treeOfWord(word))).toBe(spelt(nestedOf(word), Math.max(...word) + 1)));
});

test('a tree reads back with the same names', () => {
  const anyName = fc.oneof(
    fc.constantFrom(...AWKWARD_NAMES),
    fc.string({ minLength: 1 }),
    fc.string({ unit: 'grapheme', minLength: 1 }),
  );
  const named = anyGapWord(12).chain((word) =>
    fc.tuple(fc.constant(word), fc.array(anyName, { minLength: word.length + 1, maxLength: word.length + 1 })),
  );
  forAll(
    named,
    ([word, names]) =>
      expect(read(toNewick(treeOfWord(word), names))).toMatchObject([{ tree: treeOfWord(word), names }]),
    500,
  );
});

test.each(Object.entries(extremeTrees(100_000)))('a large %s reads back', (_, tree) => {
  expect(sameValues(read(toNewick(tree))[0].tree.gaps, tree.gaps)).toBe(true);
});

test('only names that another reader would change are quoted', () => {
  expect(['Pan', 'H1N1/2009|x-1.5', '中文'].map(quotedName)).toEqual(['Pan', 'H1N1/2009|x-1.5', '中文']);
  expect(['a_b', "it's", '=1', 'a{b}'].map(quotedName)).toEqual(["'a_b'", "'it''s'", "'=1'", "'a{b}'"]);
  expect(bareName("it's a_b (1:2)")).toBe('it’s_a_b__1_2_');
});

test('a wrong list of names or a broken tree is refused', () => {
  expect(refusal(() => toNewick(treeOfWord([1]), ['a'])).message).toMatch(/2 leaves.*1 name/);
  expect(refusal(() => toNewick(treeOfWord([1]), ['a', 2])).message).toMatch(/strings/);
  expect(refusal(() => toNewick(treeOfWord([2]))).message).toMatch(/level 1/);
});
