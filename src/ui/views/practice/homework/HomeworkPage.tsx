import { useEffect, useId, useMemo, useState, type ReactNode } from 'react';
import { attempt } from '../../../../core/inputError.ts';
import { checkStudent, exerciseCount, NO_EXAM, type Homework } from '../../../../exercises/homework.ts';
import { homeworkLink, readHomework } from '../../../../formats/links/homeworkLink.ts';
import { useStudents } from '../../../../store/answers.ts';
import { useOwnCopyLink } from '../../../../store/sharing.ts';
import { counted } from '../../../../text/words.ts';
import { copyLinkTo } from '../../../browser/copy.ts';
import { useLink, usePane } from '../../../hooks/usePane.ts';
import { useTitle } from '../../../hooks/useTitle.ts';
import { Button } from '../../../widgets/Button.tsx';
import { TextField } from '../../../widgets/CommitField.tsx';
import { Refusal } from '../../../widgets/Refusal.tsx';
import { Doing } from './Doing.tsx';
import styles from '../practice.module.css';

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
