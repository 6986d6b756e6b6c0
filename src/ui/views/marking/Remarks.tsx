import type { ReactNode } from 'react';
import { grouped } from '../../../core/numbers/digits.ts';
import type { Remark } from '../../../formats/homework/gradebook.ts';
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

function List({ remarks }: { remarks: Remark[] }): ReactNode {
  const [shown, pager] = usePages(remarks, 20);
  return (
    <>
      <ul>
        {shown.map(({ file, kind, reason }, i) => (
          <li key={i}>
            <b>{file}</b>
            {kind !== 'system' && `: ${reason}`}
          </li>
        ))}
      </ul>
      {pager}
    </>
  );
}

/** Lists the files that were not marked or not counted, and those that were marked with a note. */
export function Remarks({ remarks }: { remarks: Remark[] }): ReactNode {
  if (remarks.length === 0) return null;
  return (
    <section className="card stack">
      <h2>Files to look at</h2>
      {Object.entries(TITLES).map(([kind, title]) => {
        const own = remarks.filter((remark) => remark.kind === kind);
        return (
          own.length > 0 && (
            <Fold key={kind} title={`${title} (${grouped(own.length)})`} startsOpen={kind !== 'system'}>
              <List remarks={own} />
            </Fold>
          )
        );
      })}
    </section>
  );
}
