// A question that is judged at once, and what follows once it is settled.
import { Check } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { attempt } from '../../core/inputError.ts';
import { unbroken } from '../../core/words.ts';
import { inputOf, mistakeIn, rightAnswer, type Asked, type Mistake, type Solution } from '../../exercises/kind.ts';
import { treeLink } from '../../formats/links/exploreLink.ts';
import { bringIntoSight } from '../browser/bringIntoSight.ts';
import { Evolution, LensFigure } from '../tree/LiveTree.tsx';
import { Thumbnail } from '../tree/stage/Thumbnail.tsx';
import { Button } from '../widgets/Button.tsx';
import { Answering, type Phase, type SetWords } from './Answering.tsx';
import { Described } from './GivenTree.tsx';
import styles from './question.module.css';

interface VerdictProps {
  phase: Phase;
  /** Whether the student settled the question, and not a clicker. The button that they pressed goes, so the focus moves here. */
  takesFocus: boolean;
  statement?: ReactNode;
  children?: ReactNode;
}

/** What is said once a question is settled. It is in the page from the start, so that a screen reader hears it change. */
export function Verdict({ phase, takesFocus, statement, children }: VerdictProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const settled = phase !== 'asking';
  useEffect(() => {
    if (!settled) return;
    if (takesFocus) ref.current!.focus({ preventScroll: true });
    bringIntoSight(ref.current);
  }, [settled, takesFocus]);
  return (
    <div ref={ref} className={`row wrap ${styles.verdict}`} data-settled={settled || undefined} tabIndex={-1}>
      <p role="status">
        {phase === 'solved' && (
          <strong>
            <Check size={20} aria-hidden /> Right.{' '}
          </strong>
        )}
        {settled && statement}
      </p>
      {settled && children}
    </div>
  );
}

export function Working({ lines }: { lines: string[] }): ReactNode {
  return (
    <ol className={styles.working} aria-label="The working">
      {lines.map((line, i) => (
        <li key={i}>{unbroken(line)}</li>
      ))}
    </ol>
  );
}

/** A tree with its permutation or partition, ready to play or under a lens. Of several histories, any can be chosen. */
function SolutionFigure({ model, trees, lens }: Solution): ReactNode {
  const [chosen, setChosen] = useState(0);
  const link = treeLink(model, trees[chosen], { lens });
  return (
    <>
      {trees.length > 1 && (
        <div className={`row ${styles.histories}`} role="group" aria-label="The histories">
          {trees.map((history, i) => (
            <Button
              key={i}
              aria-label={`Show history ${i + 1}`}
              aria-pressed={i === chosen}
              onClick={() => setChosen(i)}
            >
              <Thumbnail tree={history} width={Math.max(100, 15 * history.gaps.length)} height={84} scale={0.75} />
            </Button>
          ))}
        </div>
      )}
      {lens ? <LensFigure link={link} /> : <Evolution link={link} />}
      <Described tree={trees[chosen]} />
    </>
  );
}

/** The answer to start from, and who hears of each change to it. */
export interface Unfinished {
  begun?: string;
  onChange?(text: string): void;
}

interface QuestionProps extends Unfinished {
  exercise: Asked;
  /** A clicker has shown the solution. */
  revealed?: boolean;
  /** Offers the answer only after a wrong try. */
  tryFirst?: boolean;
  /** The student gave the right answer, or asked to see the solution. */
  onSettled?(phase: Phase): void;
  words?: SetWords;
  /** Shown beside the verdict once the solution is, such as a button that leads on. */
  children?: ReactNode;
}

/** Asks a question, checks the answer, hints at a mistake and adds the solution below. Each question needs its own key. */
export function Question(props: QuestionProps): ReactNode {
  const { exercise, revealed, tryFirst, begun = '', onChange, onSettled, words = String, children } = props;
  const { kind } = exercise;
  const [text, setText] = useState(begun);
  const [reached, setReached] = useState<Phase>('asking');
  const [tries, setTries] = useState<{ text: string; mistake?: Mistake; refusal?: string }[]>([]);
  const prompt = useRef<HTMLParagraphElement>(null);
  const phase = revealed && reached === 'asking' ? 'revealed' : reached;
  const asking = phase === 'asking';
  const wrong = asking ? tries.at(-1) : undefined;
  const { type } = inputOf(exercise);
  const answer = rightAnswer(exercise);
  const figure = asking ? undefined : kind.solution?.(exercise);

  const settle = (next: Phase): void => {
    setReached(next);
    onSettled?.(next);
  };
  const check = (text: string): void => {
    if (!asking) return;
    const { value: mistake, refusal } = attempt(() => mistakeIn(exercise, text));
    if (mistake || refusal) setTries([...tries, { text, mistake, refusal }]);
    else settle('solved');
  };
  const change = (next: string): void => {
    setText(next);
    onChange?.(next);
    if (type === 'choice') check(next);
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
  const solution = (
    <>
      <Verdict phase={phase} takesFocus={reached !== 'asking'} statement={kind.conclusion?.(exercise) ?? stated}>
        {kind.working && reached === 'revealed' && !revealed && <Button onClick={retry}>Try it myself</Button>}
        {children}
      </Verdict>
      {!asking && kind.working && <Working lines={kind.working(exercise)} />}
      {figure && <SolutionFigure {...figure} />}
    </>
  );

  return (
    <Answering
      exercise={exercise}
      value={text}
      onChange={change}
      readOnly={!asking}
      onEnter={() => check(text)}
      phase={phase}
      promptRef={prompt}
      ringed={wrong?.mistake?.ringed}
      verdictOf={verdictOf}
      words={words}
      solution={solution}
    >
      {asking && (
        <div className="row">
          {type !== 'choice' && (
            <Button primary onClick={() => check(text)}>
              Check
            </Button>
          )}
          {(wrong || !tryFirst) && (
            <Button onClick={() => settle('revealed')}>Show the {kind.working ? 'solution' : 'answer'}</Button>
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
          {/* A refusal quotes what was typed, so it is shown as plain text. */}
          {wrong.mistake ? words(`Not yet. ${wrong.mistake.hint}`) : wrong.refusal}
        </p>
      )}
    </Answering>
  );
}
