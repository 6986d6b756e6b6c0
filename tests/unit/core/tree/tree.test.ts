import { expect, test } from 'vitest';
import { MAX_LEAVES } from '../../../../src/core/inputError.ts';
import { checkTree, closeUp } from '../../../../src/core/tree/tree.ts';
import { anyGapWord, forAll } from '../../support/arbitraries.ts';
import { allTrees, gapWord, range, treeOfWord } from '../../support/evolution.ts';
import { refusal } from '../../support/refusal.ts';

const allWords = (length) =>
  length === 0 ? [[]] : allWords(length - 1).flatMap((word) => range(0, 6).map((letter) => [...word, letter]));

test.each(range(1, 5))('the words accepted for %i leaves are exactly those of the weak trees', (n) => {
  const trees = new Set(allTrees('weak', n).map((tree) => gapWord(tree).join()));
  for (const word of allWords(n - 1)) {
    const check = () => checkTree(treeOfWord(word));
    if (trees.has(word.join())) expect(check).not.toThrow();
    else expect(refusal(check).message).toMatch(/has level \d/);
  }
});

test.each([
  ['nothing', undefined, 'Uint32Array'],
  ['a plain array', { gaps: [1] }, 'Uint32Array'],
  ['level 0', treeOfWord([1, 0]), 'gap 2 has level 0'],
  ['a skipped level', treeOfWord([1, 3, 1]), 'no gap has level 2'],
  ['a huge level', treeOfWord([1, 2, 2 ** 32 - 1]), 'no gap has level 3'],
  ['too many leaves', { gaps: new Uint32Array(MAX_LEAVES) }, '10,000,001 is past it'],
])('%s is refused', (_, tree, cause) => {
  expect(refusal(() => checkTree(tree)).message).toContain(cause);
});

test('closing up undoes any spreading of the letters', () => {
  forAll(anyGapWord(20), (word) => {
    expect(
      closeUp(
        Uint32Array.from(word, (letter) => letter * letter + 1),
        400,
      ),
    ).toEqual(treeOfWord(word));
  });
});
