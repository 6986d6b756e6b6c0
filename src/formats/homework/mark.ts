import { attempt } from '../../core/inputError.ts';
import { copyOf } from '../../exercises/homework.ts';
import { mistakeIn, type Exercise, type Mistake } from '../../exercises/kind.ts';
import type { ReadHandIn } from './handIn.ts';

export type Mark =
  | { verdict: 'right' | 'unanswered' }
  | { verdict: 'wrong'; mistake: Mistake }
  | { verdict: 'unreadable'; reason: string };

export interface MarkedHandIn extends ReadHandIn {
  file: string;
  marks: Mark[];
  total: number;
}

function markOf(exercise: Exercise, answer: string): Mark {
  if (!answer) return { verdict: 'unanswered' };
  const { value: mistake, refusal } = attempt(() => mistakeIn(exercise, answer));
  if (refusal !== undefined) return { verdict: 'unreadable', reason: refusal };
  return mistake ? { verdict: 'wrong', mistake } : { verdict: 'right' };
}

/** Marks the answers against the student's copy, which is worked out again. */
export function mark(file: string, handIn: ReadHandIn): MarkedHandIn {
  const marks = copyOf(handIn.homework.set, handIn.student).map((exercise, i) => markOf(exercise, handIn.answers[i]));
  return { ...handIn, file, marks, total: marks.filter(({ verdict }) => verdict === 'right').length };
}
