import { useState, type ReactNode } from 'react';
import { grouped } from '../../core/errors.ts';
import { Refusal } from '../controls/Refusal.tsx';
import { messageOf } from '../../formats/failure.ts';

interface Props {
  verb: string;
  counts: number[];
  /** The count that most users want. */
  usual?: number;
  /** Throws an error to refuse the count. */
  onDraw(count: number): void;
  children?: ReactNode;
}

export function DrawButtons({ verb, counts, usual, onDraw, children }: Props): ReactNode {
  const [fault, setFault] = useState<string>();
  const draw = (count: number): void => {
    try {
      onDraw(count);
      setFault(undefined);
    } catch (error) {
      setFault(messageOf(error));
    }
  };
  return (
    <div className="row wrap laws-buttons">
      {counts.map((count) => (
        <button
          key={count}
          type="button"
          className={count === usual ? 'button primary' : 'button'}
          onClick={() => draw(count)}
        >
          {verb} {grouped(count)}
        </button>
      ))}
      {children}
      {fault && <Refusal>{fault}</Refusal>}
    </div>
  );
}
