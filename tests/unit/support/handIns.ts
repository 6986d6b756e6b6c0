import { copyOf } from '../../../src/exercises/homework.ts';
import { rightAnswer } from '../../../src/exercises/kind.ts';
import { writeHandIn } from '../../../src/formats/homework/handIn.ts';

export const WEEK = { title: 'Week 3', set: { model: 'strong', task: 'rank', n: 7, count: 3, seed: 5 } };

/** `edit` gets the right answers, and returns those handed in. */
export function handInOf(student, { homework = WEEK, time = 1e12, edit = (answers) => answers } = {}) {
  return writeHandIn({ homework, student, time, answers: edit(copyOf(homework.set, student).map(rightAnswer)) });
}
