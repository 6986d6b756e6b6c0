import { expect, test } from 'vitest';
import { excessOf } from '../../../src/exercises/input.ts';
import { inputOf, mistakeIn, questionOf, rightAnswer } from '../../../src/exercises/kind.ts';
import { KINDS } from '../../../src/exercises/kinds.ts';
import { exercisesOf, TASKS } from '../../../src/exercises/set.ts';
import { readLink } from '../../../src/formats/links/link.ts';
import { LESSONS } from '../../../src/lessons/course.ts';
import { allTrees, measuresOf } from '../support/evolution.ts';

const exercisesFor = (task) => exercisesOf({ model: 'both', task, n: 6, count: 10, seed: 1 });

test('a counting rule ends with an example, whose count is that of brute force', () => {
  const examples = new Set();
  for (const exercise of exercisesFor('count')) {
    const trees = allTrees(exercise.model, 4).filter((tree) => measuresOf(tree)[exercise.condition.parameter] === 2);
    const example = exercise.kind.rule(exercise).at(-1);
    expect(example).toMatch(new RegExp(`take 4 leaves and 2 .* = ${trees.length} trees.$`));
    examples.add(example);
  }
  expect(examples.size).toBe(4);
});

test('each kind has a name of its own that can stand in a link', () => {
  expect(new Set(TASKS).size).toBe(TASKS.length);
  for (const task of TASKS) expect(task).toMatch(/^\w+$/);
});

test.each(KINDS)('a $name exercise accepts its answer, and has all its words and a lesson', (kind) => {
  for (const exercise of [5, 9, 12].flatMap((n) =>
    exercisesOf({ model: 'both', task: kind.name, n, count: 24, seed: 1 }),
  )) {
    const answer = rightAnswer(exercise);
    expect(mistakeIn(exercise, answer)).toBeUndefined();
    expect(excessOf(inputOf(exercise), answer)).toBe(0);
    for (const lines of [[questionOf(exercise).ask], kind.working(exercise), kind.rule(exercise)]) {
      expect(lines.join()).toMatch(/\w/);
      expect(lines.join()).not.toMatch(/undefined|NaN|\[object/);
    }
    const { path, params } = readLink(kind.lesson(exercise));
    const { screens } = LESSONS.find(({ name }) => name === path[1]);
    expect(screens.length).toBeGreaterThanOrEqual(Number(params.get('screen') ?? 1));
  }
});
