import type { ReactNode } from 'react';
import { unbroken } from '../../text/words.ts';
import styles from './question.module.css';

export function Working({ lines }: { lines: string[] }): ReactNode {
  return (
    <ol className={styles.working} aria-label="The working">
      {lines.map((line, i) => (
        <li key={i}>{unbroken(line)}</li>
      ))}
    </ol>
  );
}
