import { useContext, useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { bringIntoSight } from '../../browser/bringIntoSight.ts';
import { SlideTitleContext, usePane } from '../../hooks/usePane.ts';
import { Question } from '../../question/Question.tsx';
import { TextButton } from '../../widgets/Button.tsx';
import { Illustration } from './Illustration.tsx';
import type { Screen } from '../../../lessons/lesson.ts';
import { Moves } from './Moves.tsx';
import { Choose, GiveNumber } from './Predict.tsx';
import { Prose } from './Prose.tsx';
import { plain } from '../../../lessons/trees.ts';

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
  const [reply, setReply] = useState<{ to: 'right' | 'wrong' | 'surrender'; hint?: ReactNode }>();
  const heading = useRef<HTMLHeadingElement>(null);
  const answer = useRef<HTMLDivElement>(null);
  const { steps } = usePane();
  useLayoutEffect(() => {
    if (!steps) heading.current!.focus({ preventScroll: true });
  }, [steps]);
  useEffect(() => {
    if (revealed) bringIntoSight(answer.current);
  }, [revealed]);
  useEffect(() => {
    if (!reply) return;
    // The control that was used may be gone, so the focus moves to what took its place.
    if (reply.to !== 'wrong') answer.current!.focus({ preventScroll: true });
    bringIntoSight(answer.current);
  }, [reply]);
  const exercise = useMemo(
    () => ask.kind === 'exercise' && { kind: ask.exercise, model: ask.tree.model, tree: plain(ask.tree) },
    [ask],
  );

  const settle = (to: 'right' | 'surrender') => (): void => {
    setReply({ to });
    onSolved();
  };
  const answering = { solved, onRight: settle('right'), onWrong: (hint: ReactNode) => setReply({ to: 'wrong', hint }) };
  return (
    <article className="screen" data-solved={solved || undefined}>
      <div className="screen-text stack">
        <h2 ref={heading} tabIndex={-1} hidden={useContext(SlideTitleContext) === title}>
          {title}
        </h2>
        <Prose text={text} />
      </div>
      <div className="screen-figure stack">
        {show && <Illustration show={show} />}
        {exercise && (
          <div className="lesson-panel card">
            <Question exercise={exercise} revealed={revealed} onSolved={onSolved} onRevealed={onSolved}>
              <Prose text={reveal.text} />
            </Question>
          </div>
        )}
        {ask.kind === 'moves' && <Moves ask={ask} onRight={answering.onRight} />}
      </div>
      {/* An exercise gives its own hints and plays its own solution. */}
      {!exercise && (
        <div ref={answer} className="screen-answer stack" tabIndex={-1}>
          {'question' in ask && (
            <div className="screen-question">
              <Prose text={[ask.question]} />
            </div>
          )}
          {ask.kind === 'choice' && <Choose ask={ask} {...answering} />}
          {ask.kind === 'number' && <GiveNumber ask={ask} {...answering} />}
          <div role="status" aria-atomic={false}>
            {(solved || reply) && (
              <div className="screen-reply stack" data-right={solved || undefined}>
                {solved ? (
                  <Prose text={led(reply?.to === 'right', reveal.text)} />
                ) : (
                  <p className="prose">
                    <strong>Not yet.</strong> {reply!.hint}
                  </p>
                )}
              </div>
            )}
          </div>
          {(finished || reply || ask.kind === 'moves') && !(steps && revealed) && (
            <TextButton onClick={solved ? onAgain : settle('surrender')}>
              {solved ? 'Ask me again' : 'Show the answer'}
            </TextButton>
          )}
        </div>
      )}
      {solved && reveal.show && (
        <div className="screen-figure screen-reveal">
          <Illustration show={reveal.show} />
        </div>
      )}
    </article>
  );
}

function led(right: boolean, [first, ...rest]: string[]): string[] {
  return [right ? `**Correct.** ${first}` : first, ...rest];
}
