import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { NO_EXAM } from '../../../exercises/homework.ts';
import { gradebookOf } from '../../../formats/homework/gradebook.ts';
import { gradebookCsv } from '../../../formats/homework/gradebookCsv.ts';
import { cancelMarking, loadMarking, markFiles, markingTask } from '../../../store/marking/actions.ts';
import { pileOf, useMarking } from '../../../store/marking/state.ts';
import { counted, fileStem } from '../../../text/words.ts';
import { download } from '../../browser/download.ts';
import { useTitle } from '../../hooks/useTitle.ts';
import { useWindowEvent } from '../../hooks/useWindowEvent.ts';
import { Busy } from '../../widgets/Busy.tsx';
import { Button } from '../../widgets/Button.tsx';
import { FileButton } from '../../widgets/FileButton.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import { Conflicts } from './Conflicts.tsx';
import { Forget } from './Forget.tsx';
import { GradeSheet } from './GradeSheet.tsx';
import { HomeworkChoice } from './HomeworkChoice.tsx';
import styles from './marking.module.css';
import { MarkTable } from './MarkTable.tsx';
import { Mistakes } from './Mistakes.tsx';
import { Remarks } from './Remarks.tsx';

function Status(): ReactNode {
  const { refusal } = useMarking();
  const { progress } = useStore(markingTask);
  if (progress !== undefined) return <Busy label="Marking" progress={progress} onCancel={cancelMarking} />;
  return refusal && <Refusal>{refusal}</Refusal>;
}

export default function Marking(): ReactNode {
  const additions = useMarking((state) => state.additions);
  const chosen = useMarking((state) => state.chosen);
  const [loaded, setLoaded] = useState(false);
  useEffect(() => void loadMarking().then(() => setLoaded(true)), []);
  useWindowEvent('focus', () => void loadMarking());
  const pile = useMemo(() => pileOf({ additions, chosen }), [additions, chosen]);
  const { homework, found, entries, sheet } = pile;
  const book = useMemo(() => gradebookOf(pile.entries, pile.homework, pile.choices), [pile]);
  const { rows, conflicts, remarks } = book;
  const counting = useMemo(() => rows.filter(({ waiting }) => !waiting), [rows]);
  const [unmarked, undecided] = [entries.length - rows.length, conflicts.filter(({ chosen }) => !chosen).length];
  useTitle(homework?.title, 'Marking');
  return (
    <main className={`stack ${styles.marking}`}>
      <section className="card stack">
        <h2>{homework ? `Marks for ${homework.title}` : 'Mark homework'}</h2>
        <p role="status">
          {entries.length > 0
            ? `${counted(counting.length, 'student')} marked, from ${counted(entries.length, 'file')}.`
            : loaded
              ? 'Drop your students’ hand-ins anywhere on this page: one, many, or the zip from your course system. You can paste one too.'
              : 'Opening the hand-ins…'}{' '}
          {undecided > 0 && (
            <b className={styles.needed}>{counted(undecided, 'choice waits', 'choices wait')} for you below.</b>
          )}{' '}
          {unmarked > 0 && <b>{counted(unmarked, 'file does', 'files do')} not count: see “Files to look at”.</b>}
        </p>
        {homework && <HomeworkChoice homework={homework} found={found} />}
        <div className="row wrap">
          {homework && (
            <Button
              primary={!sheet}
              onClick={() =>
                download(`${fileStem(homework.title)}-marks.csv`, gradebookCsv(homework, book), 'text/csv')
              }
            >
              Save as CSV
            </Button>
          )}
          <FileButton primary={!homework} onChoose={(files) => markFiles([...files])}>
            {entries.length > 0 ? 'Add files' : 'Choose files'}
          </FileButton>
          {Object.keys(additions).length > 0 && <Forget pile={pile} />}
        </div>
        <Status />
        <p className="hint">
          Hand-ins are kept in this browser until you forget them, so late ones can be added. Nothing is uploaded.{' '}
          {!sheet && 'Add the grade sheet of Moodle or Canvas to get it back with the marks filled in.'} {NO_EXAM}{' '}
          {entries.length === 0 && <a href="#/practice">Set homework in Exercises.</a>}
        </p>
      </section>
      <Conflicts homework={pile.key} conflicts={conflicts} />
      {sheet && <GradeSheet {...sheet} pile={pile} rows={rows} />}
      {rows.length > 0 && <MarkTable rows={rows} />}
      <Remarks remarks={remarks} />
      <Mistakes rows={counting} />
    </main>
  );
}
