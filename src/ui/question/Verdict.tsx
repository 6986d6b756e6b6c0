import { Check } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { bringIntoSight } from '../browser/bringIntoSight.ts';
import styles from './question.module.css';

export type Phase = 'asking' | 'solved' | 'revealed';

interface Props {
  phase: Phase;
  /** Whether the student settled the question, and not a clicker. The button that they pressed goes, so the focus moves here. */
  takesFocus: boolean;
  statement?: ReactNode;
  children?: ReactNode;
}

/** What is said once a question is settled. It is in the page from the start, so that a screen reader hears it change. */
export function Verdict({ phase, takesFocus, statement, children }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const settled = phase !== 'asking';
  useEffect(() => {
    if (!settled) return;
    if (takesFocus) ref.current!.focus({ preventScroll: true });
    bringIntoSight(ref.current);
  }, [settled, takesFocus]);
  return (
    <div ref={ref} className={`row wrap ${styles.verdict}`} data-settled={settled || undefined} tabIndex={-1}>
      <p role="status">
        {phase === 'solved' && (
          <strong>
            <Check size={20} aria-hidden /> Right.{' '}
          </strong>
        )}
        {settled && statement}
      </p>
      {settled && children}
    </div>
  );
}
