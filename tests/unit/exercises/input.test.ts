import { expect, test } from 'vitest';
import { readBlocks } from '../../../src/exercises/input.ts';
import { questionOf } from '../../../src/exercises/kind.ts';
import { ranking } from '../../../src/exercises/kinds/rank.ts';
import { describeNodes } from '../../../src/text/letteredNodes.ts';
import { treeOfWord } from '../support/evolution.ts';
import { refusal } from '../support/refusal.ts';

const tree = treeOfWord([2, 1, 3, 4]);

test.each(['2 | 1 3 | 4', '2|13|4', '[{2}, {1, 3}, {4}]', '2/1,3/4|', '２ ｜ １３ ｜ ４'])('%s is read', (text) => {
  expect(readBlocks(text, 4)).toEqual([[2], [1, 3], [4]]);
});

test('digits stay together where a number may have two', () => {
  expect(readBlocks('12 1 2', 12)).toEqual([[12, 1, 2]]);
});

test('an answer without numbers is refused', () => {
  expect(refusal(() => readBlocks(' | ', 4)).message).toContain('Give an answer');
  expect(refusal(() => readBlocks('1 two', 4)).message).toContain('“two”');
});

test('a weak rank is asked with the counts that it needs', () => {
  const { ask } = questionOf({ kind: ranking, model: 'weak', tree });
  expect(ask.replace(/\s/g, ' ')).toContain('g(1) = 1, g(2) = 1, g(3) = 3 and g(4) = 13.');
});

test('a tree is told node by node, and a shape without its levels', () => {
  expect(describeNodes(treeOfWord([2, 1, 1, 2, 3]), false)).toEqual([
    'The root, on level 1, has 3 children: node B, leaf 3 and node C.',
    'Node B, on level 2, has 2 children: leaf 1 and leaf 2.',
    'Node C, on level 2, has 2 children: leaf 4 and node D.',
    'Node D, on level 3, has 2 children: leaf 5 and leaf 6.',
  ]);
  expect(describeNodes(tree, true)).toEqual(describeNodes(treeOfWord([4, 1, 2, 3]), true));
});
