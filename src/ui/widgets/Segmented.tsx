import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import styles from './Segmented.module.css';

interface Props<Value> {
  label: string;
  value: Value;
  className?: string;
  choices: readonly (readonly [Value, string])[];
  onChange(value: Value): void;
}

export function Segmented<Value>({ label, value, choices, className, onChange }: Props<Value>): ReactNode {
  return (
    <div className={clsx('unprinted', styles.segmented, className)} role="group" aria-label={label}>
      {choices.map(([choice, text]) => (
        <button key={text} type="button" aria-pressed={choice === value} onClick={() => onChange(choice)}>
          {text}
        </button>
      ))}
    </div>
  );
}
