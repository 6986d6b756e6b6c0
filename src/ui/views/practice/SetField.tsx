import { useId, type ReactNode } from 'react';
import type { ExerciseSet } from '../../../exercises/set.ts';
import type { HistoryEntry } from '../../../formats/links/link.ts';
import { Select, type SelectProps } from '../../widgets/Select.tsx';
import styles from './practice.module.css';

/** What every control of a set is given. */
export interface SetProps {
  set: ExerciseSet;
  onChange(change: Partial<ExerciseSet>, entry?: HistoryEntry): void;
}

export function SetField<Value>({ label, ...select }: SelectProps<Value> & { label: string }): ReactNode {
  const id = useId();
  return (
    <div className={`row ${styles.select}`}>
      <label className="label" htmlFor={id}>
        {label}
      </label>
      <Select id={id} {...select} />
    </div>
  );
}
