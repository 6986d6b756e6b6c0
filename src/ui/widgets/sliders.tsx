import { clsx } from 'clsx';
import { useId, useRef, type CSSProperties, type InputHTMLAttributes, type ReactNode } from 'react';
import { checkSize } from '../../core/inputError.ts';
import { grouped } from '../../core/words.ts';
import type { HistoryEntry } from '../../formats/links/link.ts';
import { readWhole } from '../../text/wholeNumber.ts';
import { CommitField } from './TextField.tsx';
import styles from './SizeSlider.module.css';

interface NotchProps extends Omit<InputHTMLAttributes<HTMLInputElement>, 'value' | 'onChange'> {
  /** In rising order. */
  notches: readonly number[];
  value: number;
  onChange(value: number): void;
}

/** A slider over unevenly spaced values. One that has no notch of its own rests on the notch below. */
export function NotchSlider({ notches, value, onChange, ...input }: NotchProps): ReactNode {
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

interface Props {
  n: number;
  className?: string;
  /** In rising order. The field is as wide as the last needs. */
  notches: readonly number[];
  /** Receives each size that a drag passes, of which only the first is a new entry of the history. */
  onChange(n: number, entry?: HistoryEntry): void;
  /** Receives a typed size, in place of `onChange`. */
  onType?(n: number): void;
}

/** The number of leaves, as a slider with a field beside it. */
export function SizeSlider({ n, notches, className, onChange, onType = onChange }: Props): ReactNode {
  const id = useId();
  const slidTo = useRef<number>(undefined);
  const slide = (size: number): void => {
    onChange(size, slidTo.current === n ? 'replace' : 'push');
    slidTo.current = size;
  };
  const commit = (text: string): void => {
    const size = Number(readWhole(text, 'The number of leaves'));
    checkSize(size);
    onType(size);
  };
  return (
    <div
      className={clsx('row wrap unprinted', styles.sizeSlider, className)}
      style={{ '--digits': grouped(notches.at(-1)!).length } as CSSProperties}
    >
      <label className="label" htmlFor={id}>
        Leaves
      </label>
      <NotchSlider
        aria-label="Size"
        aria-valuetext={grouped(n)}
        notches={notches}
        value={n}
        onChange={slide}
        onBlur={() => (slidTo.current = undefined)}
      />
      <CommitField id={id} aria-label="Leaves" value={grouped(n)} onCommit={commit} />
    </div>
  );
}
