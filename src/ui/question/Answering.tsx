import { useMemo, useState, type ReactNode, type Ref } from 'react';
import { startOf } from '../../core/exercises/check.ts';
import { isBuilt, isParameter, keyOf, type Exercise } from '../../core/exercises/exercise.ts';
import { InputError } from '../../core/inputError.ts';
import { leafCount, type RankedTree } from '../../core/tree/tree.ts';
import { treeLink } from '../../formats/links/exploreLink.ts';
import { readBuilt } from '../../formats/read/answer.ts';
import { questionOf } from '../../text/exerciseText.ts';
import { WORDING } from '../../text/models.ts';
import { PARAMETER_NAMES } from '../../text/parameterNames.ts';
import { LiveTree } from '../tree/LiveTree.tsx';
import { Figure } from '../tree/stage/Figure.tsx';
import { Described } from './Described.tsx';
import { NumberPad } from './NumberPad.tsx';
import { Rewind } from './Rewind.tsx';
import { TreeAnswer } from './TreeAnswer.tsx';
import './question.css';

interface Props {
  exercise: Exercise;
  /** The answer as a line of text, which is empty until there is one. */
  value: string;
  onChange(value: string): void;
  readOnly?: boolean;
  /** Leaves out the stepping through a tree. */
  unaided?: boolean;
  onEnter?(): void;
  /** Shown under the input. */
  children?: ReactNode;
}

/** Text that names no tree leaves the start on screen. */
function builtOf(value: string, exercise: Exercise): RankedTree {
  try {
    return readBuilt(value, exercise);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return startOf(exercise);
  }
}

function Input({ exercise: { kind, model, tree }, value, onChange, readOnly = false, onEnter }: Props): ReactNode {
  if (isBuilt(kind)) return null;
  if (kind === 'toPermutation' || kind === 'toPartition') {
    return (
      <NumberPad
        label={WORDING[model].matching}
        largest={leafCount(tree) - Number(kind === 'toPartition')}
        bars={kind === 'toPartition'}
        text={value}
        readOnly={readOnly}
        onChange={onChange}
        onEnter={() => onEnter?.()}
      />
    );
  }
  return (
    <input
      className="field question-field"
      aria-label={isParameter(kind) ? PARAMETER_NAMES[kind] : kind === 'rank' ? 'Rank' : 'Number of histories'}
      placeholder={kind === 'rank' ? 'Its rank' : 'How many?'}
      inputMode="numeric"
      autoComplete="off"
      maxLength={30}
      readOnly={readOnly}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      onKeyDown={({ key }) => key === 'Enter' && onEnter?.()}
    />
  );
}

/** The inside of a `.question`, for one exercise throughout. `ringed` leaves are pointed out in the figure. */
export function AnswerParts(props: Props & { promptRef?: Ref<HTMLParagraphElement>; ringed?: number[] }): ReactNode {
  const { value, onChange, readOnly, unaided, promptRef, ringed, children } = props;
  const [exercise] = useState(props.exercise);
  const { kind, model } = exercise;
  const { ask, given, drawn, shape = false } = questionOf(exercise);
  const built = useMemo(() => (isBuilt(exercise.kind) ? builtOf(value, exercise) : undefined), [exercise, value]);
  const shown = built ?? drawn;
  return (
    <>
      <p ref={promptRef} className="question-ask" tabIndex={-1}>
        {ask} {given && <b className="question-numbers">{given}</b>}
      </p>
      {built && !readOnly ? (
        <TreeAnswer exercise={exercise} built={built} onChange={onChange} />
      ) : drawn && !unaided && (kind === 'toPermutation' || kind === 'rank') ? (
        <LiveTree link={treeLink(model, drawn, { numbers: true })}>
          <Rewind />
        </LiveTree>
      ) : (
        shown && (
          <div className="question-figure" aria-hidden>
            <LiveTree link={treeLink(model, shown, { shape, numbers: !shape })}>
              <Figure matching={false} plain ringed={ringed} />
            </LiveTree>
          </div>
        )
      )}
      {shown && <Described tree={shown} shape={shape} />}
      <div className="question-answer">
        <Input {...props} />
        {children}
      </div>
    </>
  );
}

/** A question with its figure and its input, and no verdict, hint or solution. */
export function Answering(props: Props): ReactNode {
  return (
    <div className="question" data-phase="asking">
      <AnswerParts key={keyOf(props.exercise)} {...props} />
    </div>
  );
}
