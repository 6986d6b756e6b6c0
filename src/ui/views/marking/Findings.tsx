// What marking found besides the marks: files to look at, and the class's commonest mistakes.
import { useMemo, type ReactNode } from 'react';
import { counted, grouped, listed } from '../../../core/words.ts';
import { commonMistakes, type GradebookRow, type Remark } from '../../../formats/homework/gradebook.ts';
import { Fold } from '../../widgets/Fold.tsx';
import { usePages } from './usePages.tsx';

const TITLES: Record<Remark['kind'], string> = {
  damaged: 'Not marked: damaged',
  refused: 'Not used: a zip or a grade sheet',
  other: 'Not marked: another homework',
  second: 'Not counted: a second hand-in',
  noted: 'Marked, with a note',
  stray: 'Ignored: other files',
  system: 'Ignored: system files',
};

function RemarkGroup({ title, remarks }: { title: string; remarks: Remark[] }): ReactNode {
  const [shown, pager] = usePages(remarks, 20);
  if (remarks.length === 0) return null;
  const matters = remarks[0].kind !== 'system';
  return (
    <Fold title={`${title} (${grouped(remarks.length)})`} startsOpen={matters}>
      <ul>
        {shown.map(({ file, reason }, i) => (
          <li key={i}>
            <b>{file}</b>
            {matters && `: ${reason}`}
          </li>
        ))}
      </ul>
      {pager}
    </Fold>
  );
}

/** Lists the files that were not marked or not counted, and those that were marked with a note. */
export function Remarks({ remarks }: { remarks: Remark[] }): ReactNode {
  if (remarks.length === 0) return null;
  return (
    <section className="card stack">
      <h2>Files to look at</h2>
      {Object.entries(TITLES).map(([kind, title]) => (
        <RemarkGroup key={kind} title={title} remarks={remarks.filter((remark) => remark.kind === kind)} />
      ))}
    </section>
  );
}

const MOST_MISTAKES = 10;

export function Mistakes({ rows }: { rows: GradebookRow[] }): ReactNode {
  const mistakes = useMemo(() => commonMistakes(rows).slice(0, MOST_MISTAKES), [rows]);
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
