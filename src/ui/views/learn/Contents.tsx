// The list of the lessons, and the links that lead out of them.
import { ArrowLeft, ArrowRight, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../../core/words.ts';
import { LESSONS, progressName, screenLink } from '../../../lessons/course.ts';
import { plain } from '../../../lessons/lesson.ts';
import { forgetProgress, useProgress } from '../../../store/progress.ts';
import { useDetour } from '../../../store/reader.ts';
import { SAFARI_ERASES } from '../../../text/storage.ts';
import { Sketch } from '../../tree/stage/Thumbnail.tsx';
import { LinkButton, TextButton } from '../../widgets/Button.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import styles from './learn.module.css';

/** Leads a student who came to read a lesson back to their exercise, from any screen of any lesson. */
export function WayBack(): ReactNode {
  const { from } = useDetour();
  const arrive = (): void => void useDetour.setState({ from: undefined });
  return (
    from && (
      <LinkButton small className={styles.wayBack} href={from.link} onClick={arrive}>
        <ArrowLeft size={16} aria-hidden /> Back to {from.name}
      </LinkButton>
    )
  );
}

/** Where a student can go after the lessons. */
export function ToProblems(): ReactNode {
  return (
    <p className={`${styles.prose} ${styles.toProblems}`}>
      After the lessons, try <a href="#/lecture/problems">ten problems</a>. In each you guess a rule, test it, and then
      prove it, with hints.
    </p>
  );
}

export function Contents({ refusal }: { refusal?: string }): ReactNode {
  const done = useProgress((state) => state.done);
  const rows = LESSONS.map((lesson) => {
    const ticks = lesson.screens.map((screen) => done.has(progressName(lesson, screen)));
    return {
      lesson,
      finished: ticks.filter(Boolean).length,
      link: screenLink(lesson, Math.max(ticks.indexOf(false), 0)),
    };
  });
  const begun = rows.some(({ finished }) => finished > 0);
  const next = rows.find(({ lesson, finished }) => finished < lesson.screens.length);
  return (
    <main className={styles.contents}>
      <WayBack />
      {refusal && <Refusal>{refusal}</Refusal>}
      <h2>Trees that remember their past</h2>
      <p className={styles.prose}>
        {next
          ? 'Short lessons that start from nothing. On each screen you guess or build first, and then see why.'
          : 'You have finished every lesson. The exercises have as many fresh trees as you like.'}{' '}
        There are also <a href="#/lecture/problems">problems to solve</a>, with hints.
      </p>
      <LinkButton primary href={next?.link ?? '#/practice'}>
        {!next ? 'Go to Exercises' : begun ? 'Carry on' : 'Start the first lesson'} <ArrowRight size={16} />
      </LinkButton>
      <ol>
        {rows.map(({ lesson, finished, link }, i) => (
          <li key={lesson.name}>
            <a className="card" href={link}>
              <Sketch tree={plain(lesson.cover)} silent />
              <div>
                <h3>
                  {i + 1}. {lesson.title}
                </h3>
                <p>{lesson.summary}</p>
                <p className="hint row">
                  {finished === lesson.screens.length ? (
                    <>
                      <Check size={15} /> Finished
                    </>
                  ) : (
                    `${finished > 0 ? `Done: ${finished} of ` : ''}${counted(lesson.screens.length, 'screen')}`
                  )}
                </p>
              </div>
            </a>
          </li>
        ))}
      </ol>
      <ToProblems />
      <p className={`row wrap apart ${styles.contentsFoot}`}>
        <a href="#/practice">Practise on fresh trees</a>
        {begun && (
          <TextButton onClick={() => confirm('Forget which screens you have finished?') && forgetProgress()}>
            Forget my progress
          </TextButton>
        )}
      </p>
      {begun && <p className="hint">This browser keeps your progress. {SAFARI_ERASES}</p>}
    </main>
  );
}
