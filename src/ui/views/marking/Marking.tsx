import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { counted, fileStem, quoted } from '../../../core/words.ts';
import { exerciseCount, NO_EXAM, type Homework } from '../../../exercises/homework.ts';
import { gradebookCsv, gradebookOf } from '../../../formats/homework/gradebook.ts';
import { homeworkLink } from '../../../formats/links/practiceLink.ts';
import { cancelMarking, forget, loadMarking, markFiles, markingTask } from '../../../store/marking/actions.ts';
import { pileOf, useMarking, type Pile } from '../../../store/marking/state.ts';
import { download } from '../../browser/download.ts';
import { useTitle } from '../../hooks/usePane.ts';
import { useWindowEvent } from '../../hooks/useWindowEvent.ts';
import { Busy } from '../../widgets/Busy.tsx';
import { Button } from '../../widgets/Button.tsx';
import { Dialog } from '../../widgets/Dialog.tsx';
import { FileButton } from '../../widgets/FileButton.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import { Select } from '../../widgets/Select.tsx';
import { Conflicts } from './Conflicts.tsx';
import { Mistakes, Remarks } from './Findings.tsx';
import { GradeSheet } from './GradeSheet.tsx';
import { MarkTable } from './MarkTable.tsx';
import styles from './marking.module.css';

function Status(): ReactNode {
  const { refusal } = useMarking();
  const { progress } = useStore(markingTask);
  if (progress !== undefined) return <Busy label="Marking" progress={progress} onCancel={cancelMarking} />;
  return refusal && <Refusal>{refusal}</Refusal>;
}

/** Offers the homeworks that were found, if there is a choice. The one on screen may have no files yet. */
function HomeworkChoice({ homework, pile: { key, found } }: { homework: Homework; pile: Pile }): ReactNode {
  const choices = new Map(found.map((one) => [one.key, one]));
  if (!choices.has(key)) choices.set(key, { homework, key, files: 0 });
  const nameOf = (key: string): string => {
    const { homework, files } = choices.get(key)!;
    return `${homework.title}: ${counted(files, 'file')} (${homework.set.n} leaves, seed ${homework.set.seed})`;
  };
  const choose = (key: string): void => useMarking.setState({ chosen: choices.get(key)!.homework });
  if (choices.size === 1) return null;
  return (
    <label className="row wrap">
      <span className="label">Homework to mark</span>
      <Select value={key} values={[...choices.keys()]} nameOf={nameOf} onChange={choose} />
    </label>
  );
}

function Forget({ pile: { found, key } }: { pile: Pile }): ReactNode {
  const [asking, setAsking] = useState(false);
  const shown = found.find((one) => one.key === key);
  const button = (label: string, key?: string): ReactNode => (
    <Button onClick={() => forget(key).then(() => setAsking(false))}>{label}</Button>
  );
  return (
    <>
      <Button onClick={() => setAsking(true)}>Forget…</Button>
      {asking && (
        <Dialog title="Forget hand-ins" onClose={() => setAsking(false)}>
          <div className="stack">
            <p>
              This deletes the hand-ins, your choices and the grade sheet from this browser, and cannot be undone. Your
              own files stay as they are.
            </p>
            <div className="row wrap">
              {shown && button(`Forget ${quoted(shown.homework.title)}`, key)}
              {found.length > 1
                ? button(`Forget all ${counted(found.length, 'homework')}`)
                : !shown && button('Forget everything')}
              <Button primary onClick={() => setAsking(false)}>
                Keep them
              </Button>
            </div>
          </div>
        </Dialog>
      )}
    </>
  );
}

export default function Marking(): ReactNode {
  const { additions, chosen } = useMarking();
  const [loaded, setLoaded] = useState(false);
  useEffect(() => void loadMarking().then(() => setLoaded(true)), []);
  useWindowEvent('focus', () => void loadMarking());
  const pile = useMemo(() => pileOf({ additions, chosen }), [additions, chosen]);
  const { homework, entries, sheet } = pile;
  const book = useMemo(() => gradebookOf(pile.entries, pile.homework, pile.choices), [pile]);
  const { rows, conflicts, remarks } = book;
  const counting = useMemo(() => rows.filter(({ waiting }) => !waiting), [rows]);
  const [unmarked, undecided] = [entries.length - rows.length, conflicts.filter(({ chosen }) => !chosen).length];
  const saveCsv = (): void =>
    download(`${fileStem(homework!.title)}-marks.csv`, gradebookCsv(homework!, book), 'text/csv');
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
        {homework && <HomeworkChoice homework={homework} pile={pile} />}
        {homework && (
          <p className="hint">
            Each student’s copy of{' '}
            <a href={homeworkLink(homework)}>this set of {counted(exerciseCount(homework.set), 'exercise')}</a> was
            worked out again, and only their answers were taken from the file.
          </p>
        )}
        <div className="row wrap">
          {homework && (
            <Button primary={!sheet} onClick={saveCsv}>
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
