import type { InputHTMLAttributes, ReactNode } from 'react';

interface Props extends Omit<InputHTMLAttributes<HTMLInputElement>, 'value' | 'onChange'> {
  /** In rising order. */
  notches: readonly number[];
  value: number;
  onChange(value: number): void;
}

/** A slider over unevenly spaced values. One that has no notch of its own rests on the notch below. */
export function NotchSlider({ notches, value, onChange, ...input }: Props): ReactNode {
  const place = notches.findLastIndex((notch) => notch <= value);
  return (
    <input
      {...input}
      type="range"
      max={notches.length - 1}
      value={Math.max(place, 0)}
      onChange={({ target }) => onChange(notches[target.valueAsNumber])}
    />
  );
}
