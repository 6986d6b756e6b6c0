import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChoiceInput } from '../../exercises/input.ts';
import { Sketch } from './Sketch.tsx';
import styles from './question.module.css';

/** Sets a question's own text, such as with a lesson's terms and stresses. */
export type Words = (props: { text: string }) => ReactNode;

interface Props extends ChoiceInput {
  value: string;
  onChange(value: string): void;
  readOnly: boolean;
  /** What is known of an option, where answers are judged at once. */
  verdictOf?(label: string): 'right' | 'wrong' | undefined;
  Words: Words;
}

export function Options({ options, value, onChange, readOnly, verdictOf, Words }: Props): ReactNode {
  return (
    <div
      className={styles.options}
      data-drawn={options.some(({ tree }) => tree) || undefined}
      role="group"
      aria-label="Answers"
    >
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
          {tree ? (
            <Sketch tree={tree} />
          ) : (
            <span>
              <Words text={label} />
            </span>
          )}
          {verdictOf?.(label) === 'right' && <Check size={18} role="img" aria-label="right" />}
          {verdictOf?.(label) === 'wrong' && <X size={18} role="img" aria-label="wrong" />}
        </button>
      ))}
    </div>
  );
}
