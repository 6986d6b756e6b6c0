// A row of buttons of which one is pressed, and the two that several views share.
import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { Model } from '../../core/models/model.ts';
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

export const MODEL_CHOICES = [
  ['strong', 'Strong'],
  ['weak', 'Weak'],
] as const;

export function ModelSwitch({ model, onChange }: { model: Model; onChange(model: Model): void }): ReactNode {
  return <Segmented label="Model" value={model} choices={MODEL_CHOICES} onChange={onChange} />;
}

const PLACINGS = [
  ['time', 'By time'],
  ['depth', 'By depth'],
  ['shape', 'Shape only'],
] as const;

export type Placing = (typeof PLACINGS)[number][0];

interface ShapeProps {
  value: Placing;
  /** The one choice that a view does not offer. */
  without?: Placing;
  onChange(placing: Placing): void;
}

export function ShapeSwitch({ without, ...props }: ShapeProps): ReactNode {
  return <Segmented label="Drawing" choices={PLACINGS.filter(([placing]) => placing !== without)} {...props} />;
}
