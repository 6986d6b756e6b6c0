import { expect, test } from 'vitest';
import { mistakeIn } from '../../../src/exercises/kind.ts';
import { build } from '../../../src/exercises/kinds/build.ts';
import { read } from '../../../src/exercises/kinds/read.ts';
import { matchingOf } from '../../../src/exercises/shared/conversion.ts';
import { treeOfWord } from '../support/evolution.ts';

const strong = { kind: read, model: 'strong', tree: treeOfWord([2, 1, 1, 3, 3, 4, 3]) } as const;
const weak = { kind: read, model: 'weak', tree: treeOfWord([2, 3, 1, 1, 2, 3, 2]) } as const;

test.each([
  [
    [4, 1, 5, 2, 3, 8, 6, 7],
    /1 to 4 are in the right order.*place 3, which splits leaf 3.*level 3. Step the tree back to 4 leaves/,
  ],
  [[4, 1, 2, 5, 6, 3, 8, 7], /1 to 5 are in the right order.*widens the node on level 3/],
  [[4, 1, 2, 5, 3, 6, 7], /8 is missing. With 8 leaves, the values are 1 to 8/],
])('the permutation %j', (values, hint) => expect(mistakeIn(strong, values.join(' ')).hint).toMatch(hint));

test.each([
  [[[3, 4], [1, 2, 5, 7], [6]], /Gap 2 does not belong in block 2. Follow leaves 2 and 3/],
  [
    [
      [3, 4],
      [1, 5, 7],
      [2, 6, 8],
    ],
    /no gap 8.*the last is gap 7/,
  ],
])('the partition %j', (blocks, hint) => expect(mistakeIn(weak, blocks.join('|')).hint).toMatch(hint));

test.each([
  [strong, [1, 2, 1], /value 4, your tree splits leaf 2.*4, 1, 2, 3, the 4 is in place 1/],
  [strong, [2, 1, 1], /^Only a finished tree counts.*4 leaves and needs 8. Go on with the value 5/],
  [weak, [1, 1], /Go on with block 2/],
  [weak, [2, 1, 1], /level 2 must add 3 leaves. Yours adds 1/],
  [
    weak,
    [2, 2, 1, 1, 2],
    /at gaps 3 and 4.*\{1, 5, 7\} falls under leaves 1, 3 and 3, but you pressed leaves 1, 1 and 3/,
  ],
])('built tree %#', (exercise, gaps, hint) => {
  const built = matchingOf({ ...exercise, tree: treeOfWord(gaps) });
  expect(mistakeIn({ ...exercise, kind: build }, built).hint).toMatch(hint);
});
