import { InputError } from '../../core/inputError.ts';
import { checkHomework, checkStudent, type Homework } from '../../exercises/homework.ts';
import { writeLink } from './link.ts';
import { practiceLink, readPractice } from './practiceLink.ts';

/** A homework, whose copy it is, and the exercise on screen, from 1. */
export interface HomeworkPlace {
  homework: Homework;
  student?: string;
  at: number;
}

export function homeworkLink({ title, set }: Homework, student?: string, at?: number): string {
  const [, query] = writeLink('', { homework: title.trim(), student: student?.trim() }).split('?');
  return `${practiceLink(set, at)}&${query}`;
}

/**
 * Returns nothing for a link that sets no homework. A damaged one is refused with an InputError, as mending it would
 * give the student other exercises than the class has.
 */
export function readHomework(params: URLSearchParams): HomeworkPlace | undefined {
  const title = params.get('homework')?.trim();
  if (title === undefined) return undefined;
  if (!params.has('seed')) throw new InputError('It has no seed.');
  const ofSet = new URLSearchParams(params);
  ofSet.delete('exercise');
  const { refusal } = readPractice(ofSet, 0);
  if (refusal) throw new InputError(refusal);
  const { at, ...set } = readPractice(params, 0).value;
  const homework = { title, set };
  checkHomework(homework);
  const student = params.get('student')?.trim() || undefined;
  if (student) checkStudent(student);
  return { homework, student, at };
}
