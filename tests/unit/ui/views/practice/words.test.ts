import { expect, test } from 'vitest';
import { exercisesOf, TASKS } from '../../../../../src/core/exercises/set.ts';
import { readLink } from '../../../../../src/formats/links/link.ts';
import { lessonOf, ruleOf } from '../../../../../src/ui/views/practice/words.ts';
import { allTrees, measuresOf } from '../../../support/evolution.ts';

const lessons = import.meta.glob('../../../../../src/lessons/[0-9]*.ts', { eager: true, import: 'default' });
const exercisesFor = (task) => exercisesOf({ model: 'both', task, n: 6, count: 10, seed: 1 });

test('a counting rule ends with an example, whose count is that of brute force', () => {
  const examples = new Set();
  for (const exercise of exercisesFor('count')) {
    const trees = allTrees(exercise.model, 4).filter((tree) => measuresOf(tree)[exercise.condition.parameter] === 2);
    const example = ruleOf(exercise).at(-1);
    expect(example).toMatch(new RegExp(`take 4 leaves and 2 .* = ${trees.length} trees.$`));
    examples.add(example);
  }
  expect(examples.size).toBe(4);
});

test('every rule links to a screen of a lesson', () => {
  for (const exercise of TASKS.flatMap(exercisesFor)) {
    const { path, params } = readLink(lessonOf(exercise));
    const file = Object.keys(lessons).find((name) => name.endsWith(`-${path[1]}.ts`));
    expect(lessons[file].screens.length).toBeGreaterThanOrEqual(Number(params.get('screen') ?? 1));
  }
});
