import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exercisesOf } from '../../../src/exercises/set.ts';
import { childrenOf, measuresOf, nestedOf, nodesOf } from '../support/evolution.ts';
import { refusal } from '../support/refusal.ts';

const SET = { model: 'both', task: 'mixed', n: 7, count: 8, seed: 1 } as const;
const ONE_TREE = ['read', 'build', 'step', 'histories', 'rank', 'parameter'];
const words = (set) =>
  exercisesOf(set).map(({ kind, parameter, model, tree }) => `${parameter ?? kind.name} ${model} ${tree.gaps.join()}`);

test('a seed gives the same set in every release', () => {
  expect(words(SET)).toMatchInlineSnapshot(`
    [
      "read strong 4,1,1,3,2,1",
      "build weak 2,1,4,4,3,4",
      "step strong 3,1,2,2,2,4",
      "histories weak 1,5,1,3,2,4",
      "read weak 3,3,2,1,2,1",
      "build strong 2,5,1,3,3,4",
      "step weak 4,1,3,1,2,4",
      "histories strong 1,4,5,4,2,3",
    ]
  `);
  expect(words({ ...SET, n: 12, seed: 2 ** 53 - 1 })).toMatchInlineSnapshot(`
    [
      "read strong 4,1,3,2,7,1,5,6,8,9,8",
      "build weak 3,4,6,4,1,3,5,7,7,2,1",
      "step strong 10,10,7,8,6,9,1,3,5,2,4",
      "histories weak 4,4,1,2,1,1,1,1,1,1,3",
      "read weak 3,5,1,3,6,1,4,1,6,3,2",
      "build strong 6,1,2,5,4,9,3,7,10,7,8",
      "step weak 5,7,2,3,5,3,4,1,6,7,4",
      "histories strong 1,2,2,5,5,4,4,2,3,1,1",
    ]
  `);
  expect(
    words({ ...SET, model: 'weak', task: 'histories', n: 5, count: 14 })
      .map((word) => word.slice(15))
      .join(' '),
  ).toMatchInlineSnapshot(
    `"3,1,2,2 2,2,1,3 3,1,2,1 2,1,1,3 4,3,1,2 1,2,1,3 1,4,2,3 3,1,4,2 3,4,1,2 3,2,4,1 3,1,2,4 1,3,1,2 2,1,3,1 3,1,2,2"`,
  );
});

test('a seed gives the same set of each task in every release', () => {
  expect(ONE_TREE.flatMap((task) => words({ ...SET, task, count: task === 'parameter' ? 10 : 2, seed: 2024 })))
    .toMatchInlineSnapshot(`
    [
      "read strong 1,1,4,2,3,1",
      "read weak 1,2,4,3,4,1",
      "build strong 1,1,4,2,3,1",
      "build weak 1,2,4,3,4,1",
      "step strong 1,1,4,2,3,1",
      "step weak 1,2,4,3,4,1",
      "histories strong 3,3,1,4,4,2",
      "histories weak 1,1,3,1,1,2",
      "rank strong 1,1,4,2,3,1",
      "rank weak 3,2,2,1,3",
      "internalNodes strong 1,1,4,2,3,1",
      "internalNodes weak 1,2,4,3,4,1",
      "rootArity strong 1,3,2,1,4,4",
      "rootArity weak 4,1,3,2,1,3",
      "binaryNodes strong 1,3,5,2,4,2",
      "binaryNodes weak 2,4,1,1,3,2",
      "internalNodes strong 5,1,2,3,4,3",
      "levels weak 3,1,2,3,4,3",
      "rootArity strong 3,1,1,1,4,2",
      "rootLeaves weak 2,1,3,4,3,4",
    ]
  `);
});

test('every set has trees of its size and model that are worth asking about', () => {
  const sets = fc.record({
    model: fc.constantFrom('strong', 'weak', 'both'),
    task: fc.constantFrom('mixed', ...ONE_TREE),
    n: fc.integer({ min: 5, max: 12 }),
    count: fc.integer({ min: 1, max: 24 }),
    seed: fc.maxSafeNat(),
  });
  const property = fc.property(sets, (set) => {
    const exercises = exercisesOf(set);
    expect(exercises).toHaveLength(set.count);
    for (const { kind, model, tree } of exercises) {
      const nested = nestedOf([...tree.gaps]);
      const { leaves, levels, internalNodes } = measuresOf(nested);
      expect(leaves).toBe(kind.name === 'rank' ? Math.min(set.n, model === 'strong' ? 8 : 6) : set.n);
      expect([model, 'both']).toContain(set.model);
      expect(internalNodes > levels).toBe(model === 'weak' && kind.name !== 'histories');
      expect(nodesOf(nested).some((node) => childrenOf(node).filter(Boolean).length > 1)).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test('a longer set begins with the shorter one, and repeats no tree', () => {
  const long = words({ ...SET, count: 24 });
  expect(long.slice(0, 8)).toEqual(words(SET));
  expect(new Set(long).size).toBe(24);
});

test('a set past the limits is refused', () => {
  expect(refusal(() => exercisesOf({ ...SET, n: 4 })).message).toBe('An exercise has 5 to 12 leaves, not 4.');
  expect(refusal(() => exercisesOf({ ...SET, count: 25 })).message).toBe('A set has 1 to 24 exercises, not 25.');
});

test('further groups follow the set’s own, repeat none of its trees, and stay the same in every release', () => {
  const more = ['step', 'build', 'read'].map((task) => ({ model: 'both', task, n: 7, count: 4 }));
  const all = words({ ...SET, more });
  expect(all.slice(0, 8)).toEqual(words(SET));
  expect(new Set(all.map((word) => word.split(' ')[2])).size).toBe(20);
  expect([all[8], all[13], all[19]]).toMatchInlineSnapshot(`
    [
      "step strong 1,3,4,1,2,1",
      "build weak 1,1,2,1,3,2",
      "read weak 2,3,3,3,1,2",
    ]
  `);
  expect(refusal(() => exercisesOf({ ...SET, count: 13, more })).message).toBe('A set has 1 to 24 exercises, not 25.');
});
