import { Check, X } from 'lucide-react';
import { useMemo, type ReactNode, type Ref } from 'react';
import { attempt } from '../../core/inputError.ts';
import { unbroken } from '../../core/words.ts';
import { answerLines, readBuilt, saysNoTree, type ChoiceInput, type NoTree } from '../../exercises/input.ts';
import { inputOf, questionOf, type Asked } from '../../exercises/kind.ts';
import { Sketch } from '../tree/stage/Thumbnail.tsx';
import { Segmented } from '../widgets/Segmented.tsx';
import { Field, type AnswerProps } from './Field.tsx';
import { Described, GivenTree } from './GivenTree.tsx';
import { TreeAnswer } from './TreeAnswer.tsx';
import styles from './question.module.css';

export type Phase = 'asking' | 'solved' | 'revealed';

/** Sets a question's own text, such as with a lesson's terms and stresses. By default it stays a plain string. */
export type SetWords = (text: string) => ReactNode;

interface Props extends AnswerProps {
  exercise: Asked;
  /** Leaves out the stepping through a tree. */
  unaided?: boolean;
  /** Shown under the input. */
  children?: ReactNode;
  // The rest is for a question whose answers are judged at once.
  phase?: Phase;
  promptRef?: Ref<HTMLParagraphElement>;
  /** Leaves to point out in the figure. */
  ringed?: number[];
  verdictOf?(option: string): 'right' | 'wrong' | undefined;
  words?: SetWords;
  solution?: ReactNode;
}

/** The choice between building a tree and saying that there is none. The built tree is kept, in case of a change of mind. */
function TreeOrNone({ none, denied, value, onChange, readOnly }: Props & { none: NoTree; denied: boolean }): ReactNode {
  if (readOnly) return denied && <p className={styles.own}>{none.deny}.</p>;
  const choices: [boolean, string][] = [
    [false, none.build],
    [true, none.deny],
  ];
  const choose = (next: boolean): void => {
    if (next !== denied) onChange(next ? `${none.word}\n${value}`.trim() : answerLines(value)[1]);
  };
  return (
    <div className="row">
      <Segmented label="Your answer" value={denied} choices={choices} onChange={choose} />
    </div>
  );
}

function Options({
  options,
  value,
  onChange,
  readOnly = false,
  verdictOf,
  words = String,
}: Props & ChoiceInput): ReactNode {
  const drawn = options.some(({ tree }) => tree);
  return (
    <div className={styles.options} data-drawn={drawn || undefined} role="group" aria-label="Answers">
      {options.map(({ label, tree }) => (
        <button
          key={label}
          type="button"
          className={`${styles.option} row`}
          data-verdict={verdictOf?.(label)}
          aria-pressed={verdictOf ? undefined : label === value}
          aria-disabled={readOnly}
          onClick={() => readOnly || onChange(label)}
        >
          {tree ? <Sketch tree={tree} /> : <span>{words(label)}</span>}
          {verdictOf?.(label) === 'right' && <Check size={18} role="img" aria-label="right" />}
          {verdictOf?.(label) === 'wrong' && <X size={18} role="img" aria-label="wrong" />}
        </button>
      ))}
    </div>
  );
}

/** A question with its figure and its input. It judges nothing, so homework and marking show it as it is. */
export function Answering(props: Props): ReactNode {
  const { exercise, value, readOnly, unaided, phase = 'asking', words = String } = props;
  const { ask, given, lines, drawn } = questionOf(exercise);
  const input = useMemo(() => inputOf(exercise), [exercise]);
  const builder = input.type === 'tree' ? input : undefined;
  const denied = builder !== undefined && saysNoTree(value, builder);
  const built = useMemo(() => {
    if (!builder || denied) return undefined;
    // Text that names no tree leaves the start on screen.
    return { model: builder.model, tree: attempt(() => readBuilt(value, builder)).value ?? builder.start };
  }, [builder, denied, value]);
  const shown = readOnly && !value ? drawn : (built ?? drawn);
  const whose = phase !== 'asking' && value && input.type !== 'choice' && <p className="label">Your answer was:</p>;
  return (
    <div className={styles.question} data-phase={phase}>
      <p ref={props.promptRef} className={styles.ask} tabIndex={-1}>
        {words(ask)} {given && <b className={styles.numbers}>{given}</b>}
      </p>
      {builder && whose}
      {builder?.none && <TreeOrNone {...props} none={builder.none} denied={denied} />}
      {builder && built && !readOnly ? (
        <TreeAnswer input={builder} built={built.tree} onChange={props.onChange} />
      ) : (
        shown && <GivenTree {...shown} rewind={drawn?.rewind && !unaided} ringed={props.ringed} />
      )}
      {shown && <Described {...shown} />}
      {lines && (
        <ol className={styles.steps} aria-label="The lines">
          {lines.map((line, i) => (
            <li key={i}>{unbroken(line)}</li>
          ))}
        </ol>
      )}
      {input.type === 'choice' && <Options {...props} {...input} />}
      <div className={styles.answer}>
        {!builder && whose}
        {input.type !== 'tree' && input.type !== 'choice' && <Field {...props} input={input} />}
        {props.children}
      </div>
      {props.solution}
    </div>
  );
}
