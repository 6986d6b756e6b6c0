import { useMemo, useState, type ReactNode, type Ref } from 'react';
import { attempt } from '../../core/inputError.ts';
import { answerLines, readBuilt, saysNoTree, type Input, type NoTree } from '../../exercises/input.ts';
import { inputOf, questionOf, rightAnswer, type Asked } from '../../exercises/kind.ts';
import { treeLink } from '../../formats/links/exploreLink.ts';
import { unbroken } from '../../text/words.ts';
import { LiveTree } from '../tree/LiveTree.tsx';
import { Figure } from '../tree/stage/Figure.tsx';
import { Segmented } from '../widgets/Segmented.tsx';
import { Described } from './Described.tsx';
import { NumberPad } from './NumberPad.tsx';
import { Options, type Words } from './Options.tsx';
import { Rewind } from './Rewind.tsx';
import { TreeAnswer } from './TreeAnswer.tsx';
import styles from './question.module.css';

interface Props {
  exercise: Asked;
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

/** Equal for two questions that look the same and have the same answer. */
export const keyOf = (exercise: Asked): string => JSON.stringify([questionOf(exercise), rightAnswer(exercise)]);

export const PlainWords: Words = ({ text }) => text;

/** The choice between building a tree and saying that there is none. The built tree is kept, in case of a change of mind. */
function TreeOrNone({ none, denied, value, onChange, readOnly }: Props & { none: NoTree; denied: boolean }): ReactNode {
  if (readOnly) return denied && <p className={styles.own}>{none.deny}.</p>;
  const choose = (next: boolean): void => {
    if (next !== denied) onChange(next ? `${none.word}\n${value}`.trim() : answerLines(value)[1]);
  };
  return (
    <div className="row">
      <Segmented
        label="Your answer"
        value={denied}
        choices={[
          [false, none.build],
          [true, none.deny],
        ]}
        onChange={choose}
      />
    </div>
  );
}

/** The input of an answer that is typed. */
function Field({ input, value, onChange, readOnly = false, onEnter }: Props & { input: Input }): ReactNode {
  if (input.type === 'tree' || input.type === 'choice') return null;
  if (input.type === 'pad')
    return <NumberPad {...input} text={value} readOnly={readOnly} onChange={onChange} onEnter={() => onEnter?.()} />;
  return (
    <input
      className={`field ${styles.input} ${styles.short}`}
      aria-label={input.label}
      placeholder={input.placeholder}
      // A phone's keypad for numbers has no slash.
      inputMode={input.type === 'fraction' ? 'text' : 'numeric'}
      autoComplete="off"
      maxLength={30}
      readOnly={readOnly}
      value={value}
      onChange={({ target }) => onChange(target.value)}
      onKeyDown={({ key }) => key === 'Enter' && onEnter?.()}
    />
  );
}

interface PartsProps extends Props {
  promptRef?: Ref<HTMLParagraphElement>;
  /** Leaves to point out in the figure. */
  ringed?: number[];
  verdictOf?(option: string): 'right' | 'wrong' | undefined;
  Words?: Words;
}

/** The inside of a `.question`, for one exercise throughout. */
export function AnswerParts(props: PartsProps): ReactNode {
  const {
    value,
    onChange,
    readOnly = false,
    label,
    unaided,
    promptRef,
    ringed,
    verdictOf,
    Words = PlainWords,
    children,
  } = props;
  const [{ ask, given, lines, drawn }] = useState(() => questionOf(props.exercise));
  const [input] = useState(() => inputOf(props.exercise));
  const builder = input.type === 'tree' ? input : undefined;
  const denied = builder !== undefined && saysNoTree(value, builder);
  const built = useMemo(() => {
    if (!builder || denied) return undefined;
    // Text that names no tree leaves the start on screen.
    return { model: builder.model, tree: attempt(() => readBuilt(value, builder)).value ?? builder.start };
  }, [builder, denied, value]);
  const shown = readOnly && !value ? drawn : (built ?? drawn);
  const shape = drawn?.shape ?? false;
  const whose = label && value && input.type !== 'choice' && <p className="label">{label}</p>;
  return (
    <>
      <p ref={promptRef} className={styles.ask} tabIndex={-1}>
        <Words text={ask} /> {given && <b className={styles.numbers}>{given}</b>}
      </p>
      {builder && whose}
      {builder?.none && <TreeOrNone {...props} none={builder.none} denied={denied} />}
      {builder && built && !readOnly ? (
        <TreeAnswer input={builder} built={built.tree} onChange={onChange} />
      ) : drawn?.rewind && !unaided ? (
        <LiveTree link={treeLink(drawn.model, drawn.tree, { numbers: true })}>
          <Rewind />
        </LiveTree>
      ) : (
        shown && (
          <div className={styles.figure} aria-hidden>
            <LiveTree link={treeLink(shown.model, shown.tree, { shape, numbers: !shape })}>
              <Figure matching={false} plain ringed={ringed} />
            </LiveTree>
          </div>
        )
      )}
      {shown && <Described tree={shown.tree} shape={shape} />}
      {lines && (
        <ol className={styles.steps} aria-label="The lines">
          {lines.map((line, i) => (
            <li key={i}>{unbroken(line)}</li>
          ))}
        </ol>
      )}
      {input.type === 'choice' && <Options {...input} {...{ value, onChange, readOnly, verdictOf, Words }} />}
      <div className={styles.answer}>
        {!builder && whose}
        <Field {...props} input={input} />
        {children}
      </div>
    </>
  );
}

/** A question with its figure and its input, and no verdict, hint or solution. */
export function Answering(props: Props): ReactNode {
  return (
    <div className={styles.question} data-phase="asking">
      <AnswerParts key={keyOf(props.exercise)} {...props} />
    </div>
  );
}
