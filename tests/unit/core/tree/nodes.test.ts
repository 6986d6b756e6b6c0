import { expect, test } from 'vitest';
import { eachNode } from '../../../../src/core/tree/tree.ts';
import { anyGapWord, forAll } from '../../support/arbitraries.ts';
import { childrenOf, LEAF, nestedOf, range, ranked, sizeOf } from '../../support/evolution.ts';

function visitsOf(node, leavesBefore = 0) {
  if (node === LEAF) return [];
  const children = childrenOf(node);
  const own = [
    node[0],
    children.length,
    children.filter((c) => c === LEAF).length,
    leavesBefore + sizeOf(children[0]) - 1,
  ];
  const below = [];
  for (const child of children) {
    below.push(...visitsOf(child, leavesBefore));
    leavesBefore += sizeOf(child);
  }
  return [...below, own];
}

function checkVisits(word) {
  const tree = nestedOf(word);
  const visits = [];
  eachNode(ranked(tree), (...visit) => visits.push(visit));
  expect(visits).toEqual(visitsOf(tree));
}

test('nodes come children first, each with its level, arity, leaves and first gap', () => {
  forAll(anyGapWord(), checkVisits);
});

test('nothing is lost when the stack grows', () => {
  checkVisits([...range(1, 300), ...range(1, 300).reverse()]);
});
