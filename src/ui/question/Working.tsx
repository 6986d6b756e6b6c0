import type { ReactNode } from 'react';
import type { Exercise } from '../../core/exercises/exercise.ts';
import { unbroken } from '../../text/words.ts';
import { workingOf } from '../../text/working/working.ts';

export function Working({ exercise }: { exercise: Exercise }): ReactNode {
  return (
    <ol className="question-working" aria-label="The working">
      {workingOf(exercise).map((line, i) => (
        <li key={i}>{unbroken(line)}</li>
      ))}
    </ol>
  );
}
