import { useContext, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Lesson, Screen } from '../../../lessons/lesson.ts';
import { SlideTitleContext, usePane } from '../../hooks/usePane.ts';
import type { Phase } from '../../question/Answering.tsx';
import { Question } from '../../question/Question.tsx';
import { Verdict } from '../../question/Solution.tsx';
import { TextButton } from '../../widgets/Button.tsx';
import { Illustration } from './Illustration.tsx';
import { Moves } from './Moves.tsx';
import { OwnTerms, Prose, ProseLine } from './Prose.tsx';
import styles from './screen.module.css';

interface Props {
  lesson: Lesson;
  screen: Screen;
  /** Whether a clicker has shown the answer. */
  revealed: boolean;
  /** Offers the answer only after a wrong try. */
  tryFirst: boolean;
  onSettled?(): void;
  /** Asks for the screen afresh, which takes a new key. */
  onAgain(): void;
}

/** One idea: a few sentences, a figure, a question, and then the explanation. */
export function ScreenView({ lesson, screen, revealed, tryFirst, onSettled, onAgain }: Props): ReactNode {
  const { title, text, show, ask, thenShow } = screen;
  const [reached, setReached] = useState<Phase>('asking');
  const phase = revealed && reached === 'asking' ? 'revealed' : reached;
  const settled = phase !== 'asking';
  const heading = useRef<HTMLHeadingElement>(null);
  const { steps } = usePane();
  useLayoutEffect(() => {
    if (!steps) heading.current!.focus({ preventScroll: true });
  }, [steps]);
  const settle = (next: Phase): void => {
    setReached(next);
    onSettled?.();
  };
  const explanation = <Prose text={screen.explanation} />;
  const asking = { revealed, onSettled: settle, children: explanation };
  return (
    <OwnTerms value={lesson.terms}>
      <article className={styles.screen} data-solved={settled || undefined}>
        <div className={`stack ${styles.text}`}>
          <h2 ref={heading} tabIndex={-1} hidden={useContext(SlideTitleContext) === title}>
            {title}
          </h2>
          <Prose text={text} />
        </div>
        <div className={`stack ${styles.figure}`}>
          {show && <Illustration show={show} />}
          {'spec' in ask && (
            <div className={`card ${styles.lessonPanel}`}>
              <Question exercise={ask} {...asking} />
            </div>
          )}
          {ask.kind === 'moves' && <Moves start={ask.tree} onRight={() => settle('solved')} />}
        </div>
        {/* An exercise stands where the figure would, as it draws its own tree. */}
        {!('spec' in ask) && (
          <div className={`stack ${styles.answer}`} data-lesson>
            {ask.kind === 'moves' ? (
              <Verdict phase={phase} takesFocus={!revealed}>
                {explanation}
              </Verdict>
            ) : (
              <Question exercise={ask} tryFirst={tryFirst} words={(line) => <ProseLine text={line} />} {...asking} />
            )}
            {ask.kind === 'moves' && !settled && (
              <TextButton onClick={() => settle('revealed')}>Show the answer</TextButton>
            )}
            {settled && !(steps && revealed) && <TextButton onClick={onAgain}>Ask me again</TextButton>}
          </div>
        )}
        {settled && thenShow && (
          <div className={`${styles.figure} ${styles.reveal}`}>
            <Illustration show={thenShow} />
          </div>
        )}
      </article>
    </OwnTerms>
  );
}
