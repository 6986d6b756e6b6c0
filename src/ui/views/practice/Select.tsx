import { useId, type ReactNode } from 'react';

interface Props<Value> {
  label: string;
  value: Value;
  values: Value[];
  nameOf?(value: Value): string;
  onChange(value: Value): void;
}

export function Select<Value>({ label, value, values, nameOf = String, onChange }: Props<Value>): ReactNode {
  const id = useId();
  return (
    <div className="practice-select">
      <label className="label" htmlFor={id}>
        {label}
      </label>
      <select
        id={id}
        className="field"
        value={String(value)}
        onChange={({ target }) => onChange(values[target.selectedIndex])}
      >
        {values.map((choice) => (
          <option key={String(choice)} value={String(choice)}>
            {nameOf(choice)}
          </option>
        ))}
      </select>
    </div>
  );
}
