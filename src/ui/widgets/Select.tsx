import type { ReactNode, SelectHTMLAttributes } from 'react';

export interface SelectProps<Value> extends Omit<SelectHTMLAttributes<HTMLSelectElement>, 'value' | 'onChange'> {
  value: Value;
  values: readonly Value[];
  nameOf?(value: Value): string;
  onChange(value: Value): void;
}

export function Select<Value>({ value, values, nameOf = String, onChange, ...select }: SelectProps<Value>): ReactNode {
  return (
    <select
      className="field"
      {...select}
      value={String(value)}
      onChange={({ target }) => onChange(values[target.selectedIndex])}
    >
      {values.map((choice) => (
        <option key={String(choice)} value={String(choice)}>
          {nameOf(choice)}
        </option>
      ))}
    </select>
  );
}
