import { useRef, type ReactNode } from 'react';
import type { Size } from '../../drawing/marks.ts';
import { useSize } from '../hooks/useSize.ts';
import styles from './part.module.css';

/** Tells a picture how much room it has: what is left of a slide, or else the CSS variable `--room` in height. */
export function Room({ children }: { children(size: Size): ReactNode }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  const size = useSize(ref);
  return (
    <div className={styles.room}>
      <span ref={ref} />
      <div>{size && children(size)}</div>
    </div>
  );
}
