import { useContext, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Screen } from '../../../lessons/lesson.ts';
import { SlideTitleContext, usePane } from '../../hooks/usePane.ts';
import { Question } from '../../question/Question.tsx';
import { Verdict } from '../../question/Verdict.tsx';
import { TextButton } from '../../widgets/Button.tsx';
import { Illustration } from './Illustration.tsx';
import { Moves } from './Moves.tsx';
import { Prose, ProseLine } from './Prose.tsx';
import styles from './screen.module.css';

interface Props {
  screen: Screen;
  solved: boolean;
  /** Whether a clicker has shown the answer. */
  revealed: boolean;
  /** Whether it was ever solved, now or on an earlier visit. */
  finished: boolean;
  onSolved(): void;
  onAgain(): void;
}

/** One idea: a few sentences, a figure, a question, and then the explanation. */
export function ScreenView({ screen, solved, revealed, finished, onSolved, onAgain }: Props): ReactNode {
  const { title, text, show, ask, reveal } = screen;
  const [allMovesFound, setAllMovesFound] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);
  const { steps } = usePane();
  useLayoutEffect(() => {
    if (!steps) heading.current!.focus({ preventScroll: true });
  }, [steps]);
  const findAllMoves = (): void => {
    setAllMovesFound(true);
    onSolved();
  };
  const explanation = <Prose text={reveal.text} />;
  const asking = { revealed, onSolved, onRevealed: onSolved, children: explanation };
  return (
    <article className={styles.screen} data-solved={solved || undefined}>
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
        {ask.kind === 'moves' && <Moves ask={ask} onRight={findAllMoves} />}
      </div>
      {/* An exercise stands where the figure would, as it draws its own tree. */}
      {!('spec' in ask) && (
        <div className={`stack ${styles.answer}`} data-lesson>
          {ask.kind === 'moves' ? (
            <Verdict phase={allMovesFound ? 'solved' : solved ? 'revealed' : 'asking'} takesFocus={!revealed}>
              {explanation}
            </Verdict>
          ) : (
            <Question exercise={ask} tryFirst={!finished} Words={ProseLine} {...asking} />
          )}
          {(solved || ask.kind === 'moves') && !(steps && revealed) && (
            <TextButton onClick={solved ? onAgain : onSolved}>{solved ? 'Ask me again' : 'Show the answer'}</TextButton>
          )}
        </div>
      )}
      {solved && reveal.show && (
        <div className={`${styles.figure} ${styles.reveal}`}>
          <Illustration show={reveal.show} />
        </div>
      )}
    </article>
  );
}
