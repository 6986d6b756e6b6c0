import { Check } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { checkBuilt, checkHistories, checkPartition, checkPermutation, startOf } from '../../core/exercises/check.ts';
import { checkParameter } from '../../core/exercises/checkParameter.ts';
import { checkRank } from '../../core/exercises/checkRank.ts';
import { isBuilt, isParameter, type Exercise, type ExerciseKind } from '../../core/exercises/exercise.ts';
import type { Mistake } from '../../core/exercises/mistake.ts';
import { InputError } from '../../core/inputError.ts';
import { leafCount, type RankedTree } from '../../core/tree/tree.ts';
import { treeLink } from '../../formats/links/exploreLink.ts';
import { readBlocks } from '../../formats/read/answer.ts';
import { readWhole } from '../../formats/read/wholeNumber.ts';
import { answerOf, questionOf } from '../../text/exerciseText.ts';
import { hintFor } from '../../text/hints.ts';
import { WORDING } from '../../text/models.ts';
import { PARAMETER_NAMES } from '../../text/parameterNames.ts';
import { bringIntoSight } from '../browser/bringIntoSight.ts';
import { Builder } from '../tree/edit/Builder.tsx';
import { LiveTree } from '../tree/LiveTree.tsx';
import { Figure } from '../tree/stage/Figure.tsx';
import { Described } from './Described.tsx';
import { NumberPad } from './NumberPad.tsx';
import { Rewind } from './Rewind.tsx';
import { Solution } from './Solution.tsx';
import { Working } from './Working.tsx';
import './question.css';

interface Props {
  exercise: Exercise;
  /** A clicker has shown the solution. */
  revealed?: boolean;
  /** The student gave the right answer. */
  onSolved?(): void;
  /** The student asked to see the solution. */
  onRevealed?(): void;
  /** Shown beside the verdict once the solution is, such as a button that leads on. */
  children?: ReactNode;
}

/** The name of the field, where the answer is one number. */
function numberName(kind: ExerciseKind): string | undefined {
  if (isParameter(kind)) return PARAMETER_NAMES[kind];
  return kind === 'histories' ? 'Number of histories' : kind === 'rank' ? 'Rank' : undefined;
}

function mistakeIn(exercise: Exercise, text: string, built: RankedTree): Mistake | undefined {
  if (exercise.kind === 'histories') return checkHistories(exercise, readWhole(text, 'The answer'));
  if (exercise.kind === 'rank') return checkRank(exercise, readWhole(text, 'The answer'));
  if (isParameter(exercise.kind)) return checkParameter(exercise, exercise.kind, readWhole(text, 'The answer'));
  if (exercise.kind === 'toPermutation') return checkPermutation(exercise.tree, readBlocks(text, exercise).flat());
  if (exercise.kind === 'toPartition') return checkPartition(exercise.tree, readBlocks(text, exercise));
  return checkBuilt(exercise, built);
}

function Attempt({ exercise: first, revealed, onSolved, onRevealed, children }: Props): ReactNode {
  // A caller may make an equal exercise on every render, which must not restart the animation.
  const [exercise] = useState(first);
  const { kind, model, tree } = exercise;
  const { ask, given } = questionOf(exercise);
  const builds = isBuilt(kind);
  const number = numberName(kind);
  const [text, setText] = useState('');
  const [shown, setShown] = useState(() => (builds ? startOf(exercise) : tree));
  const [reached, setPhase] = useState<'asking' | 'solved' | 'revealed'>('asking');
  const phase = revealed && reached === 'asking' ? 'revealed' : reached;
  const [wrong, setWrong] = useState<{ hint: string; tries: number; of: string; ringed?: number[] }>();
  const prompt = useRef<HTMLParagraphElement>(null);
  const verdict = useRef<HTMLDivElement>(null);
  const answer = answerOf(exercise);
  const asking = phase === 'asking';
  const shape = kind === 'histories';
  // A hint stays in sight while the answer is mended, but no longer as a refusal.
  const of = `${text} ${shown.gaps.join()}`;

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
    try {
      const mistake = mistakeIn(exercise, text, shown);
      const ringed = mistake?.kind === 'wrongGap' ? [mistake.gap - 1, mistake.gap] : undefined;
      if (mistake) return setWrong({ hint: `Not yet. ${hintFor(exercise, mistake)}`, tries, of, ringed });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return setWrong({ hint: error.message, tries, of });
    }
    enter('solved');
    onSolved?.();
  };
  // The builder comes back with nothing to undo, so its tree starts again.
  const retry = (): void => {
    if (builds) setShown(startOf(exercise));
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
      <p ref={prompt} className="question-ask" tabIndex={-1}>
        {ask} {given && <b className="question-numbers">{given}</b>}
      </p>
      {builds && asking ? (
        <LiveTree link={treeLink(model, startOf(exercise), { ask: 'edit' })}>
          <Builder onChange={setShown} />
        </LiveTree>
      ) : kind === 'toPermutation' || kind === 'rank' ? (
        <LiveTree link={treeLink(model, tree, { numbers: true })}>
          <Rewind />
        </LiveTree>
      ) : (
        !isParameter(kind) && (
          <div className="question-figure" aria-hidden>
            <LiveTree link={treeLink(model, shown, { shape, numbers: !shape })}>
              <Figure matching={false} plain ringed={asking ? wrong?.ringed : undefined} />
            </LiveTree>
          </div>
        )
      )}
      {!isParameter(kind) && <Described tree={shown} shape={shape} />}
      <div className="question-answer">
        {number ? (
          <input
            className="field question-field"
            aria-label={number}
            placeholder={kind === 'rank' ? 'Its rank' : 'How many?'}
            inputMode="numeric"
            autoComplete="off"
            maxLength={30}
            readOnly={!asking}
            value={text}
            onChange={({ target }) => setText(target.value)}
            onKeyDown={({ key }) => key === 'Enter' && check()}
          />
        ) : (
          !builds && (
            <NumberPad
              label={WORDING[model].matching}
              largest={leafCount(tree) - Number(kind === 'toPartition')}
              bars={kind === 'toPartition'}
              text={text}
              readOnly={!asking}
              onChange={setText}
              onEnter={check}
            />
          )
        )}
        {asking && (
          <div className="row">
            <button type="button" className="button primary" onClick={check}>
              Check
            </button>
            <button type="button" className="button" onClick={reveal}>
              Show the solution
            </button>
          </div>
        )}
        {asking && wrong && (
          <p
            key={wrong.tries}
            ref={bringIntoSight}
            className="refusal question-hint"
            role="alert"
            data-outdated={wrong.of !== of}
          >
            {wrong.hint}
          </p>
        )}
      </div>
      <div ref={verdict} className="question-verdict" tabIndex={-1}>
        <p role="status">
          {phase === 'solved' && (
            <strong>
              <Check size={20} aria-hidden /> Right.{' '}
            </strong>
          )}
          {!asking &&
            (answer ? (
              <>
                The answer is <b className="question-numbers">{answer}</b>.
              </>
            ) : (
              'Play the tree below to see how it grows.'
            ))}
        </p>
        {reached === 'revealed' && !revealed && (
          <button type="button" className="button" onClick={retry}>
            Try it myself
          </button>
        )}
        {!asking && children}
      </div>
      {!asking && <Working exercise={exercise} />}
      {!asking && <Solution exercise={exercise} />}
    </div>
  );
}

/** Asks an exercise, checks the answer, hints at a mistake and adds the solution below. Another exercise starts afresh. */
export function Question(props: Props): ReactNode {
  const { kind, model, tree } = props.exercise;
  return <Attempt key={`${kind} ${model} ${tree.gaps.join()}`} {...props} />;
}
