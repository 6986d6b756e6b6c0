import { describe, expect, test } from 'vitest';
import { inputOf, mistakeIn } from '../../../src/exercises/kind.ts';
import { build } from '../../../src/exercises/kinds/build.ts';
import { allHistories, historyCount } from '../../../src/exercises/kinds/histories.ts';
import { read } from '../../../src/exercises/kinds/read.ts';
import { nextStep } from '../../../src/exercises/kinds/step.ts';
import { matchingOf } from '../../../src/exercises/shared/conversion.ts';
import {
  allDraws,
  allTrees,
  gapWord,
  growByDraws,
  insertByDraws,
  partitionOf,
  ranked,
  shapeOf,
  treeOfWord,
  upToLevel,
} from '../support/evolution.ts';

// Its permutation is 4 1 2 5 3 8 6 7, and its draws are 1 2 3 1 4 6 7 6.
const STRONG = treeOfWord([2, 1, 1, 3, 3, 4, 3]);
// Its partition is 3 4 | 1 5 7 | 2 6.
const WEAK = treeOfWord([2, 3, 1, 1, 2, 3, 2]);
const digits = (text) => [...text].map(Number);
const grown = (draws) => ranked(growByDraws(draws));
const checkPermutation = (tree, values) => mistakeIn({ kind: read, model: 'strong', tree }, values.join(' '));
const checkPartition = (tree, blocks) => mistakeIn({ kind: read, model: 'weak', tree }, blocks.join('|'));
const checkBuilt = (exercise, tree) =>
  mistakeIn(exercise, tree.gaps.length > 0 ? matchingOf({ ...exercise, tree }) : '');
const checkHistories = (exercise, count) => mistakeIn(exercise, String(count));
const startOf = (exercise) => inputOf(exercise).start;
const told = ({ name, hint }) => `${name}: ${hint}`;

describe('a written permutation', () => {
  test('is right only for its own tree, and a wrong value is the first that landed wrongly', () => {
    for (const wanted of allDraws(5)) {
      for (const given of allDraws(5)) {
        const mistake = checkPermutation(grown(wanted), insertByDraws(given));
        const i = wanted.findIndex((draw, i) => draw !== given[i]);
        expect(mistake === undefined).toBe(i < 0);
        if (mistake?.name !== 'Put a value in the wrong place') continue;
        const level = Math.max(...gapWord(growByDraws(wanted.slice(0, i + 1))));
        const place = given[i] === i + 1 ? 'the last place' : `place ${given[i]}`;
        const step = wanted[i] === i + 1 ? 'widens the node' : 'makes a new node,';
        expect(mistake.hint).toMatch(
          new RegExp(`but ${i + 1} is not.* in ${place},.*that step ${step} on level ${level}`),
        );
      }
    }
  });

  test.each([
    ['23514786', /^Gave the inverse permutation:/],
    ['76835214', /^Took the order backwards:/],
    ['2113343', /^Listed the levels of the gaps:/],
    ['12314676', /^Listed the places, not the values:/],
    ['42153867', /^Put 2 before 1:/],
    ['41253967', /^Used a number out of range:.*no value 9/],
    ['41253866', /^Repeated a number:.*6 appears/],
    ['4125367', /^Left out a number:.*8 is missing/],
    ['41235867', /^Put a value in the wrong place:.*but 5 is not.*the last place.*new node, on level 3/],
  ])('%s is %o', (text, mistake) => expect(told(checkPermutation(STRONG, digits(text)))).toMatch(mistake));
});

describe('a written partition', () => {
  test('is right only for its own tree, and what is said of a gap or a level is true', () => {
    const trees = allTrees('weak', 5);
    for (const tree of trees) {
      for (const other of trees) {
        const blocks = partitionOf(other).map((block) => block.toReversed());
        const mistake = checkPartition(ranked(tree), blocks);
        expect(mistake === undefined).toBe(tree === other);
        if (mistake?.name === 'Gave the nodes of one level separate blocks') {
          expect(JSON.stringify(tree).split(`[${/Level (\d)/.exec(mistake.hint)[1]},`).length).toBeGreaterThan(2);
        }
        if (mistake?.name !== 'Put a gap in the wrong block') continue;
        const [, gap, missing, level] = /Gap (\d) (is missing)?.*? block (\d)/.exec(mistake.hint);
        expect(gapWord(tree)[gap - 1] === Number(level)).toBe(Boolean(missing));
        expect(blocks[level - 1].includes(Number(gap))).toBe(!missing);
        expect(mistake.ringed).toEqual([gap - 1, Number(gap)]);
      }
    }
  });

  test.each([
    ['26|157|34', /^Took the order backwards:/],
    ['45|137|26', /^Counted the gaps from the right:/],
    ['34|1578|26', /^Numbered the leaves, not the gaps:/],
    ['23|046|15', /^Counted the gaps from 0:/],
    ['2311232', /^Listed the levels of the gaps:/],
    ['34|1|57|26', /^Gave the nodes of one level separate blocks:.*Level 2/],
    ['34|15|7|26', /^Put a gap in the wrong block:.*Gap 7 is missing from block 2/],
    ['34|1257|6', /^Put a gap in the wrong block:.*Gap 2 does not belong in block 2/],
    ['34|157|2', /^Left out a number:.*6 is missing/],
  ])('%s is %o', (text, mistake) => expect(told(checkPartition(WEAK, text.split('|').map(digits)))).toMatch(mistake));
});

describe('a built tree', () => {
  test.each(['strong', 'weak'] as const)('is right only if it is the very tree, among %s ones of any size', (model) => {
    const built = [1, 2, 3, 4, 5].flatMap((n) => allTrees(model, n));
    for (const tree of allTrees(model, 4)) {
      const exercise = { kind: build, model, tree: ranked(tree) };
      expect(built.filter((other) => !checkBuilt(exercise, ranked(other)))).toEqual([tree]);
    }
  });

  test.each([
    ['1231', /^Left the tree unfinished:.*has 4 leaves/],
    ['123146769', /^Grew the tree too far:/],
    [
      '12324',
      /^Made a wrong split or widening:.*value 4, your tree splits leaf 2. But.*4, 1, 2, 3, the 4 is in place 1/,
    ],
  ])('with the draws %s is %o', (text, mistake) => {
    const exercise = { kind: build, model: 'strong', tree: STRONG } as const;
    expect(told(checkBuilt(exercise, grown(digits(text))))).toMatch(mistake);
  });

  test('may be that of the inverse, or count values that come later', () => {
    const of = (draws) => ({ kind: build, model: 'strong', tree: grown(draws) }) as const;
    // 1 3 4 2 and 1 4 2 3 are each other's inverse.
    expect(checkBuilt(of([1, 2, 2, 3]), grown([1, 2, 3, 2]))).toMatchObject({ name: 'Gave the inverse permutation' });
    // In 4 3 1 2 the 3 stands second, but it landed first.
    expect(checkBuilt(of([1, 2, 1, 1]), grown([1, 2, 2])).hint).toMatch(
      /At the value 3.*Larger values have not arrived/,
    );
  });

  test.each([
    ['11', /^Left the tree unfinished:.*has 3 leaves.*block 2/],
    ['211', /^Added the wrong number of leaves on a level:.*1, 5, 7.*level 2.*Yours adds 1/],
    [
      '22112',
      /^Split the wrong leaves on a level:.*Level 2.*gaps 3 and 4.*leaves 1, 3 and 3, but you pressed leaves 1, 1 and 3/,
    ],
    ['2133212', /^Took the order backwards:/],
  ])('with the gaps %s is %o', (text, mistake) => {
    const exercise = { kind: build, model: 'weak', tree: WEAK } as const;
    expect(told(checkBuilt(exercise, treeOfWord(digits(text))))).toMatch(mistake);
  });

  test('starts one step back for the next step', () => {
    for (const draws of allDraws(5)) {
      expect(startOf({ kind: nextStep, model: 'strong', tree: grown(draws) })).toEqual(grown(draws.slice(0, -1)));
    }
    for (const tree of allTrees('weak', 5)) {
      const before = upToLevel(tree, partitionOf(tree).length - 1);
      expect(startOf({ kind: nextStep, model: 'weak', tree: ranked(tree) })).toEqual(ranked(before));
    }
  });
});

describe('histories', () => {
  test.each(['strong', 'weak'] as const)('are the %s trees of the shape', (model) => {
    const trees = allTrees(model, 6);
    for (const shape of new Set(trees.map(shapeOf))) {
      const alike = trees.filter((tree) => shapeOf(tree) === shape);
      const tree = ranked(alike[0]);
      const listed = allHistories(model, tree).map(({ gaps }) => gaps.join());
      expect(listed.sort()).toEqual(alike.map((other) => gapWord(other).join()).sort());
      expect(checkHistories({ kind: historyCount, model, tree }, BigInt(alike.length))).toBeUndefined();
    }
  });

  // A root over a lone node and a chain of two has 3 strong histories and 5 weak ones.
  test.each([
    ['strong', 5n, 'Let nodes of a strong tree share a level'],
    ['weak', 3n, 'Forgot that nodes may share a level'],
    ['strong', 24n, 'Let the nodes come in any order'],
    ['strong', 6n, 'Let the nodes come in any order'],
    ['strong', 2n, 'Counted too few histories'],
    ['weak', 7n, 'Counted too many histories'],
  ] as const)('%s, counted as %s, are %s', (model, count, kind) => {
    expect(checkHistories({ kind: historyCount, model, tree: treeOfWord([2, 1, 3, 4]) }, count).name).toBe(kind);
  });
});
