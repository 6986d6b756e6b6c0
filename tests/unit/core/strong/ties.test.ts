import { expect, test } from 'vitest';
import { firstTie } from '../../../../src/core/strong/ties.ts';
import { allTrees, nodesOf, range, ranked } from '../../support/evolution.ts';

test.each(range(1, 7))('the first level with several nodes is found in every tree with %i leaves', (n) => {
  for (const tree of allTrees('weak', n)) {
    const levels = range(1, n).map((level) => ({
      level,
      nodes: nodesOf(tree).filter(([own]) => own === level).length,
    }));
    expect(firstTie(ranked(tree))).toEqual(levels.find(({ nodes }) => nodes > 1));
  }
});
