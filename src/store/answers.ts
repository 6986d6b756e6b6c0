// A student's answers to homework, which this browser keeps for each homework and each student.
import { studentKey, type Homework } from '../exercises/homework.ts';
import { homeworkLink } from '../formats/links/practiceLink.ts';
import { savedList } from './storage.ts';

interface Copy {
  /** The homework's link, without a student. */
  homework: string;
  student: string;
  /** An empty string means that the exercise is unanswered. */
  answers: string[];
}

function isCopy(json: unknown): json is Copy {
  const { homework, student, answers } = Object(json) as Copy;
  return Array.isArray(answers) && [homework, student, ...answers].every((text) => typeof text === 'string');
}

const { use: useCopies, update } = savedList('homework', 'copies', isCopy);

function belongsTo(homework: Homework, student: string): (copy: Copy) => boolean {
  return (copy) => copy.homework === homeworkLink(homework) && studentKey(copy.student) === studentKey(student);
}

export function useAnswers(homework: Homework, student: string): string[] {
  return useCopies((copies) => copies.find(belongsTo(homework, student)))?.answers ?? [];
}

/** The students who have started this homework in this browser. */
export function useStudents(homework: Homework): string[] {
  return useCopies().flatMap((copy) => (copy.homework === homeworkLink(homework) ? copy.student : []));
}

/** Changes one answer, so that another tab's answers stay. Returns whether the browser stored it. */
export function saveAnswer(homework: Homework, student: string, index: number, text: string): boolean {
  const isOwn = belongsTo(homework, student);
  return update(JSON.stringify([homeworkLink(homework), studentKey(student), index]), (copies) => {
    const old = copies.find(isOwn)?.answers ?? [];
    const answers = Array.from({ length: Math.max(old.length, index + 1) }, (_, i) =>
      i === index ? text : (old[i] ?? ''),
    );
    return [...copies.filter((copy) => !isOwn(copy)), { homework: homeworkLink(homework), student, answers }];
  });
}
