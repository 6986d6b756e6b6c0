import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openTrees } from '../../../../src/formats/read/read.ts';
import { treeText } from '../../../../src/formats/write/treeText.ts';
import { read, toNewick } from '../../../../src/index.ts';
import { anyGapWord, forAll } from '../../support/arbitraries.ts';
import { range, treeOfWord } from '../../support/evolution.ts';
import { refusal } from '../../support/refusal.ts';

const exported = (text, leaves = Infinity) =>
  [...treeText({ ...openTrees(text).read(0), format: 'newick', leaves })].join('').trim();

test('times run from the first split, and a negative branch ends before its parent', () => {
  const [{ times }] = read('(((A:1,B:-0.5):2,C:0):5);');
  expect([[...times.levels], [...times.leaves]]).toEqual([
    [0, 2],
    [3, 1.5, 0],
  ]);
  expect(read('((A,B),C);')[0].times).toBeUndefined();
});

test('a tree written with its times reads back with them', () => {
  forAll(fc.tuple(anyGapWord(30), fc.double({ min: 1e-6, max: 1e6, noNaN: true })), ([word, unit]) => {
    fc.pre(word.length > 0);
    const levels = Float64Array.from(range(1, Math.max(...word)), (level) => (level ** 1.5 - 1) * unit);
    const leaves = Float64Array.from(range(0, word.length), (leaf) => levels.at(-1) + (1 + (leaf % 3)) * unit);
    const [{ tree, times }] = read(toNewick(treeOfWord(word), undefined, { levels, leaves }));
    expect([...tree.gaps]).toEqual(word);
    expect([...times.levels, ...times.leaves].map((time) => time / unit)).toEqual(
      [...levels, ...leaves].map((time) => expect.closeTo(time / unit, 8)),
    );
  });
});

test.each([
  [
    "((Homo_sapiens:0.1,'Pan_paniscus':0.1):0.2,'Cat':0.3);",
    "((Homo_sapiens:0.1,'Pan_paniscus':0.1)2:0.2,'Cat':0.3)1;",
  ],
  [
    "#NEXUS\nbegin trees; [it's] translate 1 A_a, 2 'B_b'; tree t = (1:35.857,2:35.856); end;",
    "(A_a:35.857,'B_b':35.856)1;",
  ],
])('%s comes back with its own lengths and spellings', (text, written) => {
  expect(exported(text)).toBe(written);
});

test('at an earlier step, lines end at the next split unless they ended before it', () => {
  expect(exported('((A:1,B:1):4,C_c:2);', 2)).toBe('(:4,C_c:2)1;');
});

test.each([
  [{ levels: [0], leaves: [1] }, '2 finite numbers'],
  [{ levels: [NaN], leaves: [1, 1] }, '1 finite number'],
  [null, 'levels'],
])('times that do not fit the tree are refused: %j', (times, words) => {
  expect(refusal(() => toNewick(treeOfWord([1]), undefined, times)).message).toContain(words);
});
