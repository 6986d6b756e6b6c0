import { expect, test } from 'vitest';
import { countHistories } from '../../../src/core/models/model.ts';
import { Random } from '../../../src/core/numbers/random.ts';
import { questionOf, rightAnswer } from '../../../src/exercises/kind.ts';
import { KINDS } from '../../../src/exercises/kinds.ts';
import { exercisesOf } from '../../../src/exercises/set.ts';
import { measuresOf, nestedOf, range } from '../support/evolution.ts';

const exerciseLike = (first, random) => ({ ...first.kind.drawLike(first, random), kind: first.kind });
const measures = ({ tree }) => measuresOf(nestedOf([...tree.gaps]));

test.each(KINDS)('copies of a $name exercise are alike, yet differ', ({ name: task }) => {
  const random = new Random(1);
  for (const n of [5, 7, 12]) {
    for (const first of exercisesOf({ model: 'both', task, n, count: 6, seed: n })) {
      const { kind, model } = first;
      const copies = range(1, 30).map(() => exerciseLike(first, random));
      const { leaves, levels, internalNodes } = measures(first);
      const free = !['read', 'build', 'step', 'rank', 'error', 'rootArity', 'rootLeaves'].includes(
        first.parameter ?? task,
      );
      for (const copy of copies) {
        expect(copy).toMatchObject({ kind, model });
        expect(measures(copy)).toMatchObject(free ? { leaves } : { leaves, levels, internalNodes });
        if (model === 'strong') expect(measures(copy).levels).toBe(measures(copy).internalNodes);
        if (task !== 'histories') continue;
        const ratio = Number(countHistories(model, copy.tree)) / Number(countHistories(model, first.tree));
        expect(Math.abs(Math.log2(ratio))).toBeLessThanOrEqual(1);
      }
      expect(new Set(copies.map((copy) => JSON.stringify(questionOf(copy)))).size).toBeGreaterThan(n > 5 ? 10 : 3);
      if (n > 5) expect(new Set(copies.map(rightAnswer)).size).toBeGreaterThan(1);
    }
  }
});

test('a stream gives the same copies in every release', () => {
  const random = new Random(7);
  const tasks = ['read', 'build', 'step', 'histories', 'rank', 'parameter', 'design', 'error', 'count', 'claim'];
  const firsts = tasks.flatMap((task) => exercisesOf({ model: 'both', task, n: 7, count: 2, seed: 1 }));
  expect(
    firsts
      .map((first) => exerciseLike(first, random))
      .map((copy) => `${copy.parameter ?? copy.kind.name}: ${rightAnswer(copy)}`),
  ).toMatchInlineSnapshot(`
      [
        "read: 4 6 1 3 2 5 7",
        "read: 4 | 1 5 | 2 3 | 6",
        "build: 5 3 1 6 2 4 7",
        "build: 6 | 1 | 2 4 | 3 5",
        "step: 1 4 5 2 6 3 7",
        "step: 3 | 6 | 5 | 1 2 4",
        "histories: 4",
        "histories: 7",
        "rank: 1,910",
        "rank: 72",
        "internalNodes: 5",
        "internalNodes: 5",
        "design: 7 6 5 4 3 1 2",
        "design: 1 | 2 3 4 5 6",
        "error: 1",
        "error: 2",
        "count: 7",
        "count: 86/669",
        "claim: 6 1 7 2 3 4 5",
        "claim: 2 | 1 3 | 4 | 5 | 6",
      ]
    `);
});
