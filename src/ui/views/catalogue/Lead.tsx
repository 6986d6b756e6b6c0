import type { ReactNode } from 'react';
import styles from './catalogue.module.css';

/** A heading, and the sentence under it. */
export function Lead({ title, children }: { title: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className={styles.lead}>
      <h2>{title}</h2>
      <p>{children}</p>
    </div>
  );
}
