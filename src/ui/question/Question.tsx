import { Check } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { isBuilt, isSearch, keyOf, type Exercise } from '../../core/exercises/exercise.ts';
import { attempt } from '../../core/inputError.ts';
import { mistakeIn } from '../../formats/read/mistakeIn.ts';
import { answerOf, conclusionOf } from '../../text/exerciseText.ts';
import { hintFor } from '../../text/hints.ts';
import { bringIntoSight } from '../browser/bringIntoSight.ts';
import { Button } from '../widgets/Button.tsx';
import { AnswerParts } from './Answering.tsx';
import { Solution } from './Solution.tsx';
import { Working } from './Working.tsx';

interface Props {
  exercise: Exercise;
  /** A clicker has shown the solution. */
  revealed?: boolean;
  /** The answer to start from, and who hears of each change to it. */
  begun?: string;
  onChange?(text: string): void;
  /** The student gave the right answer. */
  onSolved?(): void;
  /** The student asked to see the solution. */
  onRevealed?(): void;
  /** Shown beside the verdict once the solution is, such as a button that leads on. */
  children?: ReactNode;
}

function Attempt({
  exercise: first,
  revealed,
  begun = '',
  onChange,
  onSolved,
  onRevealed,
  children,
}: Props): ReactNode {
  // A caller may make an equal exercise on every render, which must not restart the animation.
  const [exercise] = useState(first);
  const [text, setText] = useState(begun);
  const change = (next: string): void => {
    setText(next);
    onChange?.(next);
  };
  const [reached, setPhase] = useState<'asking' | 'solved' | 'revealed'>('asking');
  const phase = revealed && reached === 'asking' ? 'revealed' : reached;
  const [wrong, setWrong] = useState<{ hint: string; tries: number; of: string; ringed?: number[] }>();
  const prompt = useRef<HTMLParagraphElement>(null);
  const verdict = useRef<HTMLDivElement>(null);
  const answer = answerOf(exercise);
  const asking = phase === 'asking';

  useEffect(() => {
    if (!asking) bringIntoSight(verdict.current);
  }, [asking]);

  // The button that was pressed goes away, so the focus moves to what takes its place.
  const enter = (next: typeof phase): void => {
    setPhase(next);
    verdict.current!.focus({ preventScroll: true });
  };
  const check = (): void => {
    if (!asking) return;
    const tries = (wrong?.tries ?? 0) + 1;
    const { value: mistake, refusal } = attempt(() => mistakeIn(exercise, text));
    if (refusal !== undefined) return setWrong({ hint: refusal, tries, of: text });
    const ringed = mistake?.kind === 'wrongGap' ? [mistake.gap - 1, mistake.gap] : undefined;
    if (mistake) return setWrong({ hint: `Not yet. ${hintFor(exercise, mistake)}`, tries, of: text, ringed });
    enter('solved');
    onSolved?.();
  };
  const retry = (): void => {
    if (isBuilt(exercise.kind)) change('');
    setWrong(undefined);
    setPhase('asking');
    prompt.current!.focus();
  };
  const reveal = (): void => {
    enter('revealed');
    onRevealed?.();
  };

  return (
    <div className="question" data-phase={phase}>
      <AnswerParts
        exercise={exercise}
        value={text}
        onChange={change}
        readOnly={!asking}
        label={asking ? undefined : 'Your answer was:'}
        onEnter={check}
        promptRef={prompt}
        ringed={asking ? wrong?.ringed : undefined}
      >
        {asking && (
          <div className="row">
            <Button primary onClick={check}>
              Check
            </Button>
            <Button onClick={reveal}>Show the solution</Button>
          </div>
        )}
        {/* A hint stays in sight while the answer is mended, but no longer as a refusal. */}
        {asking && wrong && (
          <p
            key={wrong.tries}
            ref={bringIntoSight}
            className="refusal question-hint"
            role="alert"
            data-outdated={wrong.of !== text}
          >
            {wrong.hint}
          </p>
        )}
      </AnswerParts>
      <div ref={verdict} className="question-verdict" tabIndex={-1}>
        <p role="status">
          {phase === 'solved' && (
            <strong>
              <Check size={20} aria-hidden /> Right.{' '}
            </strong>
          )}
          {!asking &&
            (answer && !isSearch(exercise) ? (
              <>
                The answer is <b className="question-numbers">{answer}</b>.
              </>
            ) : (
              conclusionOf(exercise)
            ))}
        </p>
        {reached === 'revealed' && !revealed && <Button onClick={retry}>Try it myself</Button>}
        {!asking && children}
      </div>
      {!asking && <Working exercise={exercise} />}
      {!asking && exercise.kind !== 'count' && !(answer && isSearch(exercise)) && <Solution exercise={exercise} />}
    </div>
  );
}

/** Asks an exercise, checks the answer, hints at a mistake and adds the solution below. Another exercise starts afresh. */
export function Question(props: Props): ReactNode {
  return <Attempt key={keyOf(props.exercise)} {...props} />;
}
