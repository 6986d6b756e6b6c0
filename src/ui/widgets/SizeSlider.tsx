import { useId, type ReactNode } from 'react';
import { checkSize } from '../../core/limits.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { readWhole } from '../../formats/read/wholeNumber.ts';
import { CommitField } from './CommitField.tsx';
import { NotchSlider } from './NotchSlider.tsx';

interface Props {
  className: string;
  n: number;
  notches: readonly number[];
  /** Receives each size that a drag passes. */
  onSlide(n: number): void;
  onType(n: number): void;
}

/** The number of leaves, as a slider with a field beside it. */
export function SizeSlider({ className, n, notches, onSlide, onType }: Props): ReactNode {
  const id = useId();
  const commit = (text: string): void => {
    const size = Number(readWhole(text, 'The number of leaves'));
    checkSize(size);
    onType(size);
  };
  return (
    <div className={className}>
      <label className="label" htmlFor={id}>
        Leaves
      </label>
      <div className="row wrap">
        <NotchSlider aria-label="Size" aria-valuetext={grouped(n)} notches={notches} value={n} onChange={onSlide} />
        <CommitField id={id} aria-label="Leaves" value={grouped(n)} onCommit={commit} />
      </div>
    </div>
  );
}
