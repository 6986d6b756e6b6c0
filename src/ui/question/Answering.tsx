import { useMemo, useState, type ReactNode, type Ref } from 'react';
import { startOf } from '../../core/exercises/check.ts';
import { isBuilt, isParameter, isSearch, keyOf, type Exercise, type Search } from '../../core/exercises/exercise.ts';
import { attempt } from '../../core/inputError.ts';
import { leafCount, type RankedTree } from '../../core/tree/tree.ts';
import { treeLink } from '../../formats/links/exploreLink.ts';
import { answerLines, readBuilt, saysNoTree } from '../../formats/read/answer.ts';
import { STATISTICS } from '../../statistics/all.ts';
import { questionOf } from '../../text/exerciseText.ts';
import { WORDING } from '../../text/models.ts';
import { NO_TREE } from '../../text/puzzleText.ts';
import { unbroken } from '../../text/words.ts';
import { LiveTree } from '../tree/LiveTree.tsx';
import { Figure } from '../tree/stage/Figure.tsx';
import { Segmented } from '../widgets/Segmented.tsx';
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
  /** Says whose answer it is, where a solution stands beside it. */
  label?: string;
  /** Leaves out the stepping through a tree. */
  unaided?: boolean;
  onEnter?(): void;
  /** Shown under the input. */
  children?: ReactNode;
}

/** Text that names no tree leaves the start on screen. */
function builtOf(value: string, exercise: Exercise): RankedTree {
  return attempt(() => readBuilt(value, exercise)).value ?? startOf(exercise);
}

/** The choice between building a tree and saying that there is none. The tree waits, in case of a change of mind. */
function TreeOrNone({ exercise, value, onChange, readOnly }: Props & { exercise: Search }): ReactNode {
  const none = saysNoTree(value, exercise);
  const [build, deny] =
    exercise.kind === 'design' ? ['Build a tree', 'There is none'] : ['Counterexample', 'The claim is true'];
  if (readOnly) return none && <p className="question-own">{deny}.</p>;
  const choose = (next: boolean): void => {
    if (next !== none) onChange(next ? `${NO_TREE[exercise.kind]}\n${value}`.trim() : answerLines(value)[1]);
  };
  return (
    <div className="row">
      <Segmented
        label="Your answer"
        value={none}
        choices={[
          [false, build],
          [true, deny],
        ]}
        onChange={choose}
      />
    </div>
  );
}

/** The name of a field for one number, and what it shows while empty. */
function fieldOf(exercise: Exercise): [string, string] {
  const { kind } = exercise;
  if (kind === 'rank') return ['Rank', 'Its rank'];
  if (kind === 'error') return ['First wrong step', 'Which step?'];
  if (kind === 'count') return exercise.chance ? ['Chance', 'A fraction, a/b'] : ['Number of trees', 'How many?'];
  return [isParameter(kind) ? STATISTICS[kind].title : 'Number of histories', 'How many?'];
}

function Input({ exercise, value, onChange, readOnly = false, onEnter }: Props): ReactNode {
  const { kind, model, tree } = exercise;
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
  const [label, placeholder] = fieldOf(exercise);
  return (
    <input
      className="field question-field question-short"
      aria-label={label}
      placeholder={placeholder}
      // A phone's keypad for numbers has no slash.
      inputMode={kind === 'count' && exercise.chance ? 'text' : 'numeric'}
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
  const { value, onChange, readOnly, label, unaided, promptRef, ringed, children } = props;
  const [exercise] = useState(props.exercise);
  const { kind, model } = exercise;
  const { ask, given, lines, drawn, shape = false } = questionOf(exercise);
  const builds = isBuilt(kind) && !(isSearch(exercise) && saysNoTree(value, exercise));
  const built = useMemo(() => (builds ? builtOf(value, exercise) : undefined), [builds, exercise, value]);
  const shown = readOnly && !value ? drawn : (built ?? drawn);
  const whose = label && value && <p className="label">{label}</p>;
  return (
    <>
      <p ref={promptRef} className="question-ask" tabIndex={-1}>
        {ask} {given && <b className="question-numbers">{given}</b>}
      </p>
      {isBuilt(kind) && whose}
      {isSearch(exercise) && <TreeOrNone {...props} exercise={exercise} />}
      {built && !readOnly ? (
        <TreeAnswer exercise={exercise} built={built} onChange={onChange} />
      ) : drawn && !unaided && (kind === 'toPermutation' || kind === 'rank' || kind === 'error') ? (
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
      {lines && (
        <ol className="question-steps" aria-label="The steps">
          {lines.map((line, i) => (
            <li key={i}>{unbroken(line)}</li>
          ))}
        </ol>
      )}
      <div className="question-answer">
        {!isBuilt(kind) && whose}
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
