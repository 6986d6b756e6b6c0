import { useState, type ReactNode } from 'react';
import { grouped } from '../../core/words.ts';
import { messageOf } from '../../text/failure.ts';
import { Button } from '../../ui/widgets/Button.tsx';
import { Refusal } from '../../ui/widgets/Refusal.tsx';
import styles from './laws.module.css';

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
  const [refusal, setRefusal] = useState<string>();
  const draw = (count: number): void => {
    try {
      onDraw(count);
      setRefusal(undefined);
    } catch (error) {
      setRefusal(messageOf(error));
    }
  };
  return (
    <div className={`row wrap unprinted ${styles.buttons}`}>
      {counts.map((count) => (
        <Button key={count} primary={count === usual} onClick={() => draw(count)}>
          {verb} {grouped(count)}
        </Button>
      ))}
      {children}
      {refusal && <Refusal>{refusal}</Refusal>}
    </div>
  );
}
