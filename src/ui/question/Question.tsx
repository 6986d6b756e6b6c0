import { useRef, useState, type ReactNode } from 'react';
import { attempt } from '../../core/inputError.ts';
import { inputOf, mistakeIn, rightAnswer, type Asked } from '../../exercises/kind.ts';
import { bringIntoSight } from '../browser/bringIntoSight.ts';
import { Button } from '../widgets/Button.tsx';
import { AnswerParts, keyOf, PlainWords } from './Answering.tsx';
import type { Words } from './Options.tsx';
import { SolutionFigure } from './Solution.tsx';
import { Verdict, type Phase } from './Verdict.tsx';
import { Working } from './Working.tsx';
import styles from './question.module.css';

interface Props {
  exercise: Asked;
  /** A clicker has shown the solution. */
  revealed?: boolean;
  /** Offers the answer only after a wrong try. */
  tryFirst?: boolean;
  /** The answer to start from, and who hears of each change to it. */
  begun?: string;
  onChange?(text: string): void;
  /** The student gave the right answer. */
  onSolved?(): void;
  /** The student asked to see the solution. */
  onRevealed?(): void;
  /** Sets the question, its options and its hints. */
  Words?: Words;
  /** Shown beside the verdict once the solution is, such as a button that leads on. */
  children?: ReactNode;
}

interface WrongTry {
  text: string;
  hint: ReactNode;
  ringed?: number[];
}

function Attempt(props: Props): ReactNode {
  const { revealed, tryFirst, begun = '', onChange, onSolved, onRevealed, Words = PlainWords, children } = props;
  // A caller may make an equal exercise on every render, which must not restart the animation.
  const [exercise] = useState(props.exercise);
  const { kind } = exercise;
  const [solution] = useState(() => kind.solution?.(exercise));
  const [text, setText] = useState(begun);
  const [reached, setReached] = useState<Phase>('asking');
  const [tries, setTries] = useState<WrongTry[]>([]);
  const prompt = useRef<HTMLParagraphElement>(null);
  const phase = revealed && reached === 'asking' ? 'revealed' : reached;
  const asking = phase === 'asking';
  const wrong = asking ? tries.at(-1) : undefined;
  const { type } = inputOf(exercise);
  const answer = rightAnswer(exercise);

  const check = (text: string): void => {
    if (!asking) return;
    const { value: mistake, refusal } = attempt(() => mistakeIn(exercise, text));
    // A refusal quotes what was typed, so it is shown as plain text.
    if (refusal !== undefined) return setTries([...tries, { text, hint: refusal }]);
    if (mistake)
      return setTries([...tries, { text, hint: <Words text={`Not yet. ${mistake.hint}`} />, ringed: mistake.ringed }]);
    setReached('solved');
    onSolved?.();
  };
  const change = (next: string): void => {
    setText(next);
    onChange?.(next);
    if (type === 'choice') check(next);
  };
  const reveal = (): void => {
    setReached('revealed');
    onRevealed?.();
  };
  const retry = (): void => {
    if (type === 'tree') change('');
    setTries([]);
    setReached('asking');
    prompt.current!.focus();
  };
  const verdictOf = (option: string): 'right' | 'wrong' | undefined => {
    if (!asking) return option === answer ? 'right' : 'wrong';
    return tries.some((tried) => tried.text === option) ? 'wrong' : undefined;
  };
  const stated = type !== 'choice' && (
    <>
      The answer is <b className={styles.numbers}>{answer}</b>.
    </>
  );

  return (
    <div className={styles.question} data-phase={phase}>
      <AnswerParts
        exercise={exercise}
        value={text}
        onChange={change}
        readOnly={!asking}
        label={asking ? undefined : 'Your answer was:'}
        onEnter={() => check(text)}
        promptRef={prompt}
        ringed={wrong?.ringed}
        verdictOf={verdictOf}
        Words={Words}
      >
        {asking && (
          <div className="row">
            {type !== 'choice' && (
              <Button primary onClick={() => check(text)}>
                Check
              </Button>
            )}
            {(wrong || !tryFirst) && (
              <Button onClick={reveal}>{kind.working ? 'Show the solution' : 'Show the answer'}</Button>
            )}
          </div>
        )}
        {/* A hint stays in sight while the answer is mended, but no longer as a refusal. */}
        {wrong && (
          <p
            key={tries.length}
            ref={bringIntoSight}
            className={`refusal ${styles.hint}`}
            role="alert"
            data-outdated={wrong.text !== text}
          >
            {wrong.hint}
          </p>
        )}
      </AnswerParts>
      <Verdict phase={phase} takesFocus={reached !== 'asking'} statement={kind.conclusion?.(exercise) ?? stated}>
        {kind.working && reached === 'revealed' && !revealed && <Button onClick={retry}>Try it myself</Button>}
        {children}
      </Verdict>
      {!asking && kind.working && <Working lines={kind.working(exercise)} />}
      {!asking && solution && <SolutionFigure {...solution} />}
    </div>
  );
}

/** Asks a question, checks the answer, hints at a mistake and adds the solution below. Another question starts afresh. */
export function Question(props: Props): ReactNode {
  return <Attempt key={keyOf(props.exercise)} {...props} />;
}
