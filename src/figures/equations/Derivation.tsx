import type { ReactNode } from 'react';
import { shownFrom } from '../../ui/parts/steps.ts';
import styles from './equations.module.css';

/** The lines of an argument, of which a clicker brings one at each step. */
export function Derivation({ step, children }: { step?: number; children: ReactNode[] }): ReactNode {
  return (
    <div className={styles.derivation}>
      {children.map((line, i) => (
        <div key={i} style={shownFrom(i, step)}>
          {line}
        </div>
      ))}
    </div>
  );
}
