// Saved progress names a screen by its title, and a link names it by its place. So new screens go at the end of a
// lesson, and a screen that gets a new title must keep its old name in `progressName`.
import { expect, test } from 'vitest';
import { LESSONS, progressName } from '../../../src/lessons/course.ts';

const RELEASED = {
  histories: ['A family tree with a secret', 'Count the pasts', 'Wide splits, left and right', 'Histories pile up'],
  growing: ['Two moves are enough', 'Count the moves', 'Only one way back', 'Multiply', 'Where did the 2 go?'],
  permutations: [
    'A whole tree in a row of numbers',
    'The rule',
    'From tree to permutation',
    'Reading a move back',
    'From permutation to tree',
    'Half of all permutations',
  ],
  partitions: [
    'A dead heat',
    'Look between the leaves',
    'From tree to partition',
    'Cut along the gaps',
    'From partition to tree',
    'Back to the race',
  ],
  sampling: ['A fair coin', 'Mend the draw', 'Give every tree a number', 'From number to tree'],
  huge: ['The move that dies out', 'The root never catches up', 'A long history, a short climb', 'And with ties?'],
};

test.each(Object.entries(RELEASED))('the screens of %s keep their places and their saved names', (name, titles) => {
  const lesson = LESSONS.find((candidate) => candidate.name === name);
  const names = lesson.screens.slice(0, titles.length).map((screen) => progressName(lesson, screen));
  expect(names).toEqual(titles.map((title) => `${name}/${title}`));
});
