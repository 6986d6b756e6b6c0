import type { ReactNode } from 'react';
import styles from './learn.module.css';

/** Where a student can go after the lessons. */
export function ToProblems(): ReactNode {
  return (
    <p className={`${styles.prose} ${styles.toProblems}`}>
      After the lessons, try <a href="#/lecture/problems">ten problems</a>. In each you guess a rule, test it, and then
      prove it, with hints.
    </p>
  );
}
