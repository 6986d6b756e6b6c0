import { useMemo, type ReactNode } from 'react';
import { commonMistakes } from '../../../formats/homework/gradebook.ts';
import type { MarkedHandIn } from '../../../formats/homework/mark.ts';
import { counted, listed } from '../../../text/words.ts';

const MOST_SHOWN = 10;

export function Mistakes({ rows }: { rows: MarkedHandIn[] }): ReactNode {
  const mistakes = useMemo(() => commonMistakes(rows).slice(0, MOST_SHOWN), [rows]);
  if (mistakes.length === 0) return null;
  return (
    <section className="card stack">
      <h2>Commonest mistakes</h2>
      <ol>
        {mistakes.map(({ name, students, exercises }) => (
          <li key={name}>
            <b>{name}</b>: {counted(students, 'student')}, in {exercises.length > 1 ? 'exercises' : 'exercise'}{' '}
            {listed(exercises)}
          </li>
        ))}
      </ol>
    </section>
  );
}
