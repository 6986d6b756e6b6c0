import { ArrowRight, Copy, Download } from 'lucide-react';
import { useEffect, useId, useMemo, useRef, useState, type ReactNode } from 'react';
import { attempt } from '../../../../core/inputError.ts';
import { counted, listed } from '../../../../core/words.ts';
import { checkStudent, copyOf, exerciseCount, NO_EXAM, type Homework } from '../../../../exercises/homework.ts';
import { answerLines, excessOf } from '../../../../exercises/input.ts';
import { inputOf, mistakeIn } from '../../../../exercises/kind.ts';
import { handInName, writeHandIn } from '../../../../formats/homework/handIn.ts';
import { homeworkLink, readHomework, type HomeworkPlace } from '../../../../formats/links/practiceLink.ts';
import { saveAnswer, useAnswers, useStudents } from '../../../../store/answers.ts';
import { SAFARI_ERASES } from '../../../../text/storage.ts';
import { bringIntoSight } from '../../../browser/bringIntoSight.ts';
import { copy, copyLinkTo, useOwnCopyLink } from '../../../browser/copy.ts';
import { download } from '../../../browser/download.ts';
import { useLink, usePane, useTitle } from '../../../hooks/usePane.ts';
import { Answering } from '../../../question/Answering.tsx';
import { Button } from '../../../widgets/Button.tsx';
import { Refusal } from '../../../widgets/Refusal.tsx';
import { TextField } from '../../../widgets/TextField.tsx';
import { ExerciseCard } from '../ExerciseCard.tsx';
import { Sheet } from '../Worksheet.tsx';
import styles from '../practice.module.css';
import worksheetStyles from '../worksheet.module.css';

/** A student's copy. Answers are read and kept, but never judged. */
function Doing({ homework, student, at }: Required<HomeworkPlace>): ReactNode {
  const { record } = usePane();
  const [exercises] = useState(() => copyOf(homework.set, student));
  const saved = useAnswers(homework, student);
  const answers = exercises.map((_, i) => answerLines(saved[i] ?? '')[0]);
  const [stored, setStored] = useState(true);
  const [handedIn, setHandedIn] = useState<{ answers: string; next: string }>();
  const heading = useRef<HTMLHeadingElement>(null);
  const handInButton = useRef<HTMLButtonElement>(null);
  const status = useRef<HTMLParagraphElement>(null);
  useEffect(() => void (handedIn && bringIntoSight(status.current)), [handedIn]);
  const numbers = exercises.map((_, i) => i + 1);
  const isAnswered = (number: number): boolean => answers[number - 1].trim() !== '';
  const unreadable = exercises.map(
    (exercise, i) => isAnswered(i + 1) && attempt(() => mistakeIn(exercise, answers[i])).refusal,
  );
  const excess = (number: number): number =>
    isAnswered(number) && !unreadable[number - 1] ? excessOf(inputOf(exercises[number - 1]), answers[number - 1]) : 0;
  const warnOf = (applies: (number: number) => unknown, one: string, many: string): string => {
    const found = numbers.filter(applies);
    if (found.length === 0) return '';
    return found.length === 1 ? `Exercise ${found[0]} ${one}. ` : `Exercises ${listed(found)} ${many}. `;
  };
  const warning =
    warnOf((number) => excess(number) < 0, 'has an unfinished answer', 'have unfinished answers') +
    warnOf((number) => excess(number) > 0, 'has too many leaves or numbers', 'have too many leaves or numbers') +
    warnOf((number) => !isAnswered(number), 'has no answer', 'have no answer') +
    warnOf((number) => unreadable[number - 1], 'has an answer that cannot be read', 'have answers that cannot be read');
  const isLast = at === exercises.length;
  const goOn = (): void => {
    if (!isLast) record(homeworkLink(homework, student, at + 1), 'push');
    (isLast ? handInButton : heading).current!.focus();
  };
  const fileName = handInName(homework, student);
  const text = (next: string): string => {
    setHandedIn({ answers: answers.join('\n'), next });
    return writeHandIn({ homework, student, answers, time: Date.now() });
  };
  return (
    <main className={`${styles.practice} ${styles.homework}`}>
      <section className={styles.choices} aria-label="The homework">
        <h2>{homework.title}</h2>
        <p className="hint">
          Copy for <b>{student}</b>. <a href={homeworkLink(homework)}>Not you?</a>
        </p>
      </section>
      <ExerciseCard
        exercises={exercises}
        at={at}
        name="the homework"
        done="answered"
        isDone={isAnswered}
        linkTo={(number) => homeworkLink(homework, student, number)}
        headingRef={heading}
      >
        <Answering
          key={at}
          exercise={exercises[at - 1]}
          value={saved[at - 1] ?? ''}
          unaided
          onChange={(answer) => setStored(saveAnswer(homework, student, at - 1, answer))}
          onEnter={goOn}
        >
          {isLast ? (
            <p className="hint">That is the last exercise. Press Hand in when you are ready.</p>
          ) : (
            <div className="row">
              <Button primary={isAnswered(at) && excess(at) === 0} onClick={goOn}>
                Next exercise <ArrowRight size={16} aria-hidden />
              </Button>
            </div>
          )}
          {(unreadable[at - 1] || excess(at) > 0) && (
            <Refusal>
              {unreadable[at - 1] ||
                `This answer has too many leaves or numbers: ${excess(at)} more than the question asks for.`}
            </Refusal>
          )}
        </Answering>
      </ExerciseCard>
      <section className={`card stack ${styles.sharing}`} aria-label="Handing in">
        <Button
          icon={Download}
          ref={handInButton}
          primary={isLast || !warning}
          onClick={() => download(fileName, text(`Saved ${fileName}. Now send that file to your lecturer.`))}
        >
          Hand in
        </Button>
        <Button
          icon={Copy}
          onClick={() => void copy(text('Paste the text where your lecturer asked for it.'), 'Hand-in')}
        >
          Copy as text
        </Button>
        <p ref={status} role="status">
          {warning}
          {handedIn && (
            <b>
              {handedIn.answers === answers.join('\n')
                ? handedIn.next
                : 'You have changed an answer, so hand in again.'}
            </b>
          )}
        </p>
        {!stored && <Refusal>This browser is not keeping your answers. Hand in before you close the page.</Refusal>}
        <p className="hint">
          Hand in saves a file, which you send to your lecturer yourself. Until then your answers are in this browser
          only. {SAFARI_ERASES}
        </p>
      </section>
      <div className={worksheetStyles.worksheet} data-theme="light">
        <Sheet set={homework.set} title={homework.title} student={student} exercises={exercises} />
      </div>
    </main>
  );
}

function Welcome({ homework }: { homework: Homework }): ReactNode {
  const id = useId();
  const { record } = usePane();
  const [name, setName] = useState('');
  const [refusal, setRefusal] = useState<string>();
  const begun = useStudents(homework);
  const start = (): void => {
    const wrong = attempt(() => checkStudent(name)).refusal;
    if (wrong) setRefusal(wrong);
    else record(homeworkLink(homework, name), 'push');
  };
  return (
    <main className={`card stack ${styles.homeworkWelcome}`}>
      <h2>{homework.title}</h2>
      <p>
        This homework has {counted(exerciseCount(homework.set), 'exercise')}. Your trees follow from your name or
        number, so type it as your lecturer asked, and the same way each time.
      </p>
      <label className="label" htmlFor={id}>
        Your name or number
      </label>
      <div className="row">
        <TextField id={id} autoCorrect="off" enterKeyHint="go" value={name} onChange={setName} onEnter={start} />
        <Button primary onClick={start}>
          Start
        </Button>
      </div>
      {refusal && <Refusal>{refusal}</Refusal>}
      {begun.map((student) => (
        <a key={student} href={homeworkLink(homework, student)}>
          Carry on as {student}
        </a>
      ))}
      <p className="hint">{NO_EXAM}</p>
    </main>
  );
}

/** Homework as a student meets it: first their name, then their own copy. */
export function HomeworkPage(): ReactNode {
  const { params } = useLink();
  const { value: place, refusal } = useMemo(() => attempt(() => readHomework(params)), [params]);
  useTitle(place?.homework.title ?? '', 'Homework');
  const link = place && homeworkLink(place.homework);
  // With a name in it, a link that is passed on would give everyone one student's copy.
  useEffect(() => {
    if (link) useOwnCopyLink.setState({ copyLink: () => copyLinkTo(link, 'The homework’s link, without a name,') });
    return () => useOwnCopyLink.setState({ copyLink: undefined });
  }, [link]);
  if (!place)
    return (
      <main className={styles.homeworkWelcome}>
        <Refusal>This homework’s link is damaged, so ask your lecturer for it again. {refusal}</Refusal>
      </main>
    );
  const { homework, student, at } = place;
  return student ? (
    <Doing key={`${link} ${student}`} homework={homework} student={student} at={at} />
  ) : (
    <Welcome homework={homework} />
  );
}
