import { Link, Printer } from 'lucide-react';
import { useEffect, useEffectEvent, useId, useState, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { create } from 'zustand';
import { attempt } from '../../../../core/inputError.ts';
import { counted, quoted } from '../../../../core/words.ts';
import { checkHomework, NO_EXAM, type Homework } from '../../../../exercises/homework.ts';
import { withTrueSizes, type ExerciseSet } from '../../../../exercises/set.ts';
import { readClassList } from '../../../../formats/homework/classList.ts';
import { readLink } from '../../../../formats/links/link.ts';
import { homeworkLink, readHomework } from '../../../../formats/links/practiceLink.ts';
import { forgetAssignment, keepAssignment, useAssignments, type Assignment } from '../../../../store/assignments.ts';
import { isLocalAddress } from '../../../../store/route.ts';
import { freshSeed } from '../../../../store/stage/sampling.ts';
import { copyLinkTo, linkToGive, NO_LINK_FROM_FILE, runsFromFile } from '../../../browser/copy.ts';
import { useWindowEvent } from '../../../hooks/useWindowEvent.ts';
import { Button, LinkButton, TextButton } from '../../../widgets/Button.tsx';
import { Dialog } from '../../../widgets/Dialog.tsx';
import { Fold } from '../../../widgets/Fold.tsx';
import { KeptList } from '../../../widgets/KeptList.tsx';
import { Refusal } from '../../../widgets/Refusal.tsx';
import { TextField } from '../../../widgets/TextField.tsx';
import { Groups, type SetProps } from '../SetControls.tsx';
import { ClassSheets } from '../Worksheet.tsx';

/** The class list outlives the dialog. */
const useClassList = create(() => '30');

/** The homework that a link sets, with or without the app's address before it. */
function homeworkAt(link: string): Homework | undefined {
  return attempt(() => readHomework(readLink(link.slice(link.indexOf('#')).trim()).params)).value?.homework;
}

/** The homework that was set before, each to open again or to forget. */
function Earlier({ assignments, onOpen }: { assignments: Assignment[]; onOpen(link: string): void }): ReactNode {
  const items = assignments.map(({ link, time }) => {
    const title = quoted(homeworkAt(link)?.title ?? link);
    const forget = (): void => void (confirm(`Forget ${title}? Its link will still work.`) && forgetAssignment(link));
    const opener = <TextButton onClick={() => onOpen(link)}>Go back to {title}</TextButton>;
    return { key: link, opener, time, remove: { label: `Forget ${title}`, run: forget } };
  });
  return <KeptList label="Your earlier homework" items={items} />;
}

/** The dialog in which a lecturer picks the exercises, and takes their link or a printed copy for each student. */
export function SetHomework({ set, onChange }: SetProps): ReactNode {
  const id = useId();
  const list = useClassList();
  const [title, setTitle] = useState('');
  // Practice keeps its seed from week to week, and a new homework must have new trees.
  const [seed, setSeed] = useState(freshSeed);
  const homework = { title: title.trim() || 'Homework', set: withTrueSizes({ ...set, seed }) };
  const change = (changes: Partial<ExerciseSet>): void => onChange({ ...changes, seed: set.seed });
  const restore = (link: string): void => {
    const other = homeworkAt(link);
    if (!other) return;
    setTitle(other.title);
    setSeed(other.set.seed);
    change({ more: undefined, ...other.set });
  };
  const { refusal } = attempt(() => checkHomework(homework));
  const { value: students, refusal: listRefusal } = attempt(() => readClassList(list));
  const link = homeworkLink(homework);
  // A homework is kept once it is handed out, or is left with a title. The list does not grow under the pointer.
  const [opened] = useState(Date.now);
  const earlier = useAssignments().filter(({ time }) => time < opened);
  const keep = (): void => void (!refusal && keepAssignment(link));
  const leave = (): void => void (title.trim() && keep());
  const close = useEffectEvent(leave);
  useEffect(() => () => close(), []);
  useWindowEvent('pagehide', leave);
  // The copies of a whole class are slow to draw, so they are drawn only to be printed.
  const [printed, setPrinted] = useState<string>();
  const sheets = `${link} ${list}`;
  const draw = (): void => {
    keep();
    flushSync(() => setPrinted(sheets));
  };
  useWindowEvent('beforeprint', draw);
  const printCopies = (): void => {
    draw();
    print();
  };
  return (
    <>
      {createPortal(
        <Dialog title="Set homework" width={760}>
          <div className="stack">
            {earlier.length > 0 && (
              <>
                <Earlier assignments={earlier} onOpen={restore} />
                <p role="status">
                  {earlier.some((one) => one.link === link)
                    ? 'This is the homework that you set before, with the same trees.'
                    : 'This is a new homework, with new trees.'}
                </p>
              </>
            )}
            <label className="label" htmlFor={`${id}title`}>
              Title
            </label>
            <TextField id={`${id}title`} placeholder="Homework" spellCheck value={title} onChange={setTitle} />
            <Groups set={homework.set} onChange={change} />
            {refusal ? (
              <Refusal>{refusal}</Refusal>
            ) : (
              <>
                <TextField
                  aria-label="The homework’s link"
                  value={linkToGive(link)}
                  onFocus={({ target }) => target.select()}
                  onCopy={keep}
                  onChange={restore}
                />
                <div className="row wrap">
                  <Button icon={Link} primary onClick={() => void copyLinkTo(link, 'The homework’s link').then(keep)}>
                    Copy the link
                  </Button>
                  <LinkButton href={link} target="_blank" rel="noreferrer" onClick={keep}>
                    Try it as a student
                  </LinkButton>
                  <LinkButton href="#/marking">Mark hand-ins</LinkButton>
                </div>
                <p className="hint">
                  {runsFromFile() ? NO_LINK_FROM_FILE : 'Give everyone this one link.'} Each student gets trees of their
                  own, and hands in a small file. {NO_EXAM}
                  {isLocalAddress() &&
                    !runsFromFile() &&
                    ' This address works only on this computer: put the app on a web site first, or print the copies.'}
                </p>
                <Fold title="Print a copy for each student">
                  <label className="hint" htmlFor={`${id}list`}>
                    The number of copies, or a class list with one student on each line. For homework that was set in
                    another browser, paste its link over the one above.
                  </label>
                  <textarea
                    id={`${id}list`}
                    className="field"
                    rows={3}
                    value={list}
                    onChange={({ target }) => useClassList.setState(target.value)}
                  />
                  {!students ? (
                    <Refusal>{listRefusal}</Refusal>
                  ) : (
                    <div className="row">
                      <Button icon={Printer} onClick={printCopies}>
                        Print {counted(students.length, 'copy', 'copies')} and the key
                      </Button>
                    </div>
                  )}
                </Fold>
              </>
            )}
          </div>
        </Dialog>,
        document.body,
      )}
      {printed === sheets && !refusal && students && <ClassSheets homework={homework} students={students} />}
    </>
  );
}
