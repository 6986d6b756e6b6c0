import { useRef, type ReactNode } from 'react';
import { useSize } from '../hooks/useSize.ts';
import styles from './figures.module.css';

/** What is on a screen is laid out in about this many pixels, and then enlarged to fill it. */
const AREA = 854 * 480;

/** Fills its box with the app's parts, enlarged for the back of a room. A phone's screen shrinks nothing. */
export function Enlarged({ children, shrinks }: { children: ReactNode; shrinks?: boolean }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  const scale = size && Math.max(Math.sqrt((size.width * size.height) / AREA), shrinks ? 0 : 1);
  return (
    <div ref={ref} className={styles.enlarged}>
      {scale && <div style={{ width: size.width / scale, height: size.height / scale, scale }}>{children}</div>}
    </div>
  );
}
