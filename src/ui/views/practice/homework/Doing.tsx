import { ArrowRight, Copy, Download } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { copyOf } from '../../../../core/exercises/homework.ts';
import { handInName, writeHandIn } from '../../../../formats/homework/handIn.ts';
import { homeworkLink, type HomeworkPlace } from '../../../../formats/links/homeworkLink.ts';
import { mistakeIn } from '../../../../formats/read/mistakeIn.ts';
import { saveAnswer, useAnswers } from '../../../../store/answers.ts';
import { tell } from '../../../../store/notice.ts';
import { refusalOf } from '../../../../text/failure.ts';
import { SAFARI_ERASES } from '../../../../text/storage.ts';
import { listed } from '../../../../text/words.ts';
import { copy } from '../../../browser/copy.ts';
import { download } from '../../../browser/download.ts';
import { usePane } from '../../../hooks/usePane.ts';
import { Answering } from '../../../question/Answering.tsx';
import { Refusal } from '../../../widgets/Refusal.tsx';
import { ExerciseCard } from '../ExerciseCard.tsx';
import { Sheet } from '../Worksheet.tsx';

function warningAbout(numbers: number[], one: string, many: string): string {
  if (numbers.length === 0) return '';
  return numbers.length === 1
    ? `Exercise ${numbers[0]} ${one}. `
    : `Exercises ${listed(numbers.map(String))} ${many}. `;
}

/** A student's copy. Answers are read and kept, but never judged. */
export function Doing({ homework, student, at }: Required<HomeworkPlace>): ReactNode {
  const { record } = usePane();
  const [exercises] = useState(() => copyOf(homework.set, student));
  const saved = useAnswers(homework, student);
  const answers = exercises.map((_, i) => saved[i] ?? '');
  const [stored, setStored] = useState(true);
  const [handedIn, setHandedIn] = useState<string>();
  const heading = useRef<HTMLHeadingElement>(null);
  const handInButton = useRef<HTMLButtonElement>(null);
  const numbers = exercises.map((_, i) => i + 1);
  const isAnswered = (number: number): boolean => answers[number - 1].trim() !== '';
  const unreadable = exercises.map(
    (exercise, i) => isAnswered(i + 1) && refusalOf(() => mistakeIn(exercise, answers[i])),
  );
  const warning =
    warningAbout(
      numbers.filter((number) => !isAnswered(number)),
      'has no answer',
      'have no answer',
    ) +
    warningAbout(
      numbers.filter((number) => unreadable[number - 1]),
      'has an answer that cannot be read',
      'have answers that cannot be read',
    );
  const isLast = at === exercises.length;
  const goOn = (): void => {
    if (!isLast) record(homeworkLink(homework, student, at + 1), 'push');
    (isLast ? handInButton : heading).current!.focus();
  };
  const fileName = handInName(homework, student);
  const text = (): string => {
    setHandedIn(answers.join('\n'));
    return writeHandIn({ homework, student, answers, time: Date.now() });
  };
  const handIn = (): void => {
    download(fileName, text());
    tell(`${warning}Saved ${fileName}. Now send that file to your lecturer.`);
  };
  return (
    <main className="practice homework">
      <section className="card practice-choices" aria-label="The homework">
        <h2>{homework.title}</h2>
        <p className="hint">
          Copy for <b>{student}</b>. <a href={homeworkLink(homework)}>Not you?</a>
        </p>
      </section>
      <ExerciseCard
        exercises={exercises}
        at={at}
        done="answered"
        isDone={isAnswered}
        linkTo={(number) => homeworkLink(homework, student, number)}
        headingRef={heading}
      >
        <Answering
          key={at}
          exercise={exercises[at - 1]}
          value={answers[at - 1]}
          unaided
          onChange={(answer) => setStored(saveAnswer(homework, student, at - 1, answer))}
          onEnter={goOn}
        >
          {isLast ? (
            <p className="hint">That is the last exercise. Press Hand in when you are ready.</p>
          ) : (
            <div className="row">
              <button type="button" className="button primary" onClick={goOn}>
                Next exercise <ArrowRight size={16} aria-hidden />
              </button>
            </div>
          )}
          {unreadable[at - 1] && (
            <p className="refusal question-hint" role="alert">
              {unreadable[at - 1]}
            </p>
          )}
        </Answering>
      </ExerciseCard>
      <section className="card stack practice-sharing" aria-label="Handing in">
        <button
          ref={handInButton}
          type="button"
          className={isLast || !warning ? 'button primary' : 'button'}
          onClick={handIn}
        >
          <Download size={16} aria-hidden /> Hand in
        </button>
        <button type="button" className="button" onClick={() => void copy(text(), `${warning}Your hand-in is`)}>
          <Copy size={16} aria-hidden /> Copy as text
        </button>
        <p role="status">
          {warning}
          {handedIn !== undefined && handedIn !== answers.join('\n') && 'You have changed an answer, so hand in again.'}
        </p>
        {!stored && <Refusal>This browser is not keeping your answers. Hand in before you close the page.</Refusal>}
        <p className="hint">
          Hand in saves a file, which you send to your lecturer yourself. Until then your answers are in this browser
          only. {SAFARI_ERASES}
        </p>
      </section>
      <div className="worksheet" data-theme="light">
        <Sheet set={homework.set} title={homework.title} student={student} exercises={exercises} />
      </div>
    </main>
  );
}
