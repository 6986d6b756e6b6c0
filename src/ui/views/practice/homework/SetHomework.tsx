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
import { isLocalAddress } from '../../../../store/route.ts';
import { freshSeed } from '../../../../store/stage/sampling.ts';
import { copyLinkTo, linkToGive, NO_LINK_FROM_FILE, runsFromFile } from '../../../browser/copy.ts';
import { useWindowEvent } from '../../../hooks/useWindowEvent.ts';
import { Button, LinkButton, TextButton } from '../../../widgets/Button.tsx';
import { Dialog } from '../../../widgets/Dialog.tsx';
import { Fold } from '../../../widgets/Fold.tsx';
import { Refusal } from '../../../widgets/Refusal.tsx';
import { TextField } from '../../../widgets/TextField.tsx';
import { Groups, type SetProps } from '../SetControls.tsx';
import { ClassSheets } from '../Worksheet.tsx';

/** The class list outlives the dialog, and so does the homework that it last showed. */
const useSetting = create<{ list: string; last?: Homework }>(() => ({ list: '30' }));

/** The dialog in which a lecturer picks the exercises, and takes their link or a printed copy for each student. */
export function SetHomework({ set, onChange }: SetProps): ReactNode {
  const id = useId();
  const { list, last } = useSetting();
  const [title, setTitle] = useState('');
  // Practice keeps its seed from week to week, and a new homework must have new trees.
  const [seed, setSeed] = useState(freshSeed);
  const homework = { title: title.trim() || 'Homework', set: withTrueSizes({ ...set, seed }) };
  const change = (changes: Partial<ExerciseSet>): void => onChange({ ...changes, seed: set.seed });
  const restore = (earlier: Homework): void => {
    setTitle(earlier.title);
    setSeed(earlier.set.seed);
    change({ more: undefined, ...earlier.set });
  };
  const paste = (text: string): void => {
    const place = attempt(() => readHomework(readLink(text.trim().slice(text.trim().indexOf('#'))).params)).value;
    if (place) restore(place.homework);
  };
  const remember = useEffectEvent(() => useSetting.setState({ last: homework }));
  useEffect(() => () => remember(), []);
  const { refusal } = attempt(() => checkHomework(homework));
  const { value: students, refusal: listRefusal } = attempt(() => readClassList(list));
  const link = homeworkLink(homework);
  // The copies of a whole class are slow to draw, so they are drawn only to be printed.
  const [printed, setPrinted] = useState<string>();
  const sheets = `${link} ${list}`;
  const draw = (): void => flushSync(() => setPrinted(sheets));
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
            <label className="label" htmlFor={`${id}title`}>
              Title
            </label>
            <TextField id={`${id}title`} placeholder="Homework" spellCheck value={title} onChange={setTitle} />
            {last && last.set.seed !== seed && (
              <p className="hint">
                This is a new homework, with new trees.{' '}
                <TextButton onClick={() => restore(last)}>Go back to {quoted(last.title)}</TextButton>
              </p>
            )}
            <Groups set={homework.set} onChange={change} />
            {refusal ? (
              <Refusal>{refusal}</Refusal>
            ) : (
              <>
                <TextField
                  aria-label="The homework’s link"
                  value={linkToGive(link)}
                  onFocus={({ target }) => target.select()}
                  onChange={paste}
                />
                <div className="row wrap">
                  <Button icon={Link} primary onClick={() => void copyLinkTo(link, 'The homework’s link')}>
                    Copy the link
                  </Button>
                  <LinkButton href={link} target="_blank" rel="noreferrer">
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
                    The number of copies, or a class list with one student on each line. For an earlier homework’s
                    copies, paste its link over the one above.
                  </label>
                  <textarea
                    id={`${id}list`}
                    className="field"
                    rows={3}
                    value={list}
                    onChange={({ target }) => useSetting.setState({ list: target.value })}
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
