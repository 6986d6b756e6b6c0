import { expect, test } from 'vitest';
import { enumerate, fromPartition, sample, statistics, toPermutation } from '../../../src/index.ts';
import { ofPartition, ofPermutation, ofTree } from '../support/statistics.ts';

test.each(['strong', 'weak'])('every statistic of %s trees agrees with brute force on nested arrays', (model) => {
  const small = [1, 2, 3, 4, 5, 6].flatMap((n) => [...enumerate(model, n)]);
  const larger = [9, 10, 12, 13, 40, 100].flatMap((n) => [1, 2, 3].map((seed) => sample(model, n, { seed })));
  for (const tree of [...small, ...larger]) {
    const word = [...tree.gaps];
    const ofObject = model === 'strong' ? ofPermutation([...toPermutation(tree)]) : ofPartition(word);
    expect(statistics(model, tree)).toEqual({ ...ofTree(word), ...ofObject });
  }
});

test('the library refuses an unknown model, and a tree with a tie in the strong one', () => {
  const tied = fromPartition([[2], [1, 3]]);
  expect(() => statistics('strong', tied)).toThrow(/level 2/i);
  expect(() => statistics('firm', tied)).toThrow(/firm/);
});
