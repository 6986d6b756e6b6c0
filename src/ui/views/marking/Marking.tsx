import { useMemo, type ReactNode } from 'react';
import { gradebookCsv, gradebookOf, homeworksIn } from '../../../formats/homework/gradebook.ts';
import { cancelMarking, markFiles, startAfresh, useMarking } from '../../../store/marking.ts';
import { propose } from '../../../store/notice.ts';
import { NO_EXAM } from '../../../text/exerciseText.ts';
import { counted, fileStem } from '../../../text/words.ts';
import { download } from '../../browser/download.ts';
import { useTitle } from '../../hooks/useTitle.ts';
import { Busy } from '../../widgets/Busy.tsx';
import { Button } from '../../widgets/Button.tsx';
import { FileButton } from '../../widgets/FileButton.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import { HomeworkChoice } from './HomeworkChoice.tsx';
import { MarkTable } from './MarkTable.tsx';
import { Mistakes } from './Mistakes.tsx';
import { Remarks } from './Remarks.tsx';
import '../../charts/table.css';
import './marking.css';

function clear(): void {
  const { entries: before, chosen } = useMarking.getState();
  startAfresh();
  const run = (): void => useMarking.setState(({ entries }) => ({ entries: before.concat(entries), chosen }));
  propose('The marks were cleared.', { label: 'Undo', run });
}

function Status(): ReactNode {
  const { progress, refusal } = useMarking();
  if (progress !== undefined) return <Busy label="Marking" progress={progress} onCancel={cancelMarking} />;
  return refusal && <Refusal>{refusal}</Refusal>;
}

export default function Marking(): ReactNode {
  const entries = useMarking((state) => state.entries);
  const chosen = useMarking((state) => state.chosen);
  const found = useMemo(() => homeworksIn(entries), [entries]);
  const homework = entries.length > 0 ? (chosen ?? found.at(0)?.homework) : undefined;
  const { rows, remarks } = useMemo(() => gradebookOf(entries, homework), [entries, homework]);
  const unmarked = entries.length - rows.length;
  useTitle(homework?.title, 'Marking');
  return (
    <main className="marking stack">
      <section className="card stack">
        <h2>{homework ? `Marks for ${homework.title}` : 'Mark homework'}</h2>
        <p role="status">
          {entries.length === 0
            ? 'Drop your students’ hand-ins anywhere on this page: one, many, or the zip from your course system. You can paste one too. They stay on this device.'
            : `${counted(rows.length, 'student')} marked, from ${counted(entries.length, 'file')}.`}{' '}
          {unmarked > 0 && <b>{counted(unmarked, 'file does', 'files do')} not count: see below.</b>}
        </p>
        {homework && <HomeworkChoice homework={homework} found={found} />}
        <div className="row wrap">
          {homework && rows.length > 0 && (
            <Button
              primary
              onClick={() => {
                download(`${fileStem(homework.title)}-marks.csv`, gradebookCsv(homework, rows), 'text/csv');
                useMarking.setState({ saved: entries });
              }}
            >
              Save as CSV
            </Button>
          )}
          <FileButton primary={rows.length === 0} onChoose={(files) => markFiles([...files])}>
            {entries.length > 0 ? 'Add files' : 'Choose files'}
          </FileButton>
          {entries.length > 0 && <Button onClick={clear}>Start afresh</Button>}
        </div>
        <Status />
        <p className="hint">
          Marks are lost when this page is reloaded or closed, so save them as CSV. {NO_EXAM}{' '}
          {entries.length === 0 && <a href="#/practice">Set homework in Practice.</a>}
        </p>
      </section>
      {rows.length > 0 && <MarkTable rows={rows} />}
      <Remarks remarks={remarks} />
      {rows.length > 0 && <Mistakes rows={rows} />}
    </main>
  );
}
