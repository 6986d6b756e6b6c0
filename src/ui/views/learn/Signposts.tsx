// The links that lead out of the lessons.
import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDetour } from '../../../store/reader.ts';
import { LinkButton } from '../../widgets/Button.tsx';
import styles from './learn.module.css';

/** Leads a student who came to read a lesson back to their exercise, from any screen of any lesson. */
export function WayBack(): ReactNode {
  const { from } = useDetour();
  const arrive = (): void => void useDetour.setState({ from: undefined });
  return (
    from && (
      <LinkButton small className={styles.wayBack} href={from.link} onClick={arrive}>
        <ArrowLeft size={16} aria-hidden /> Back to {from.name}
      </LinkButton>
    )
  );
}

/** Where a student can go after the lessons. */
export function ToProblems(): ReactNode {
  return (
    <p className={`${styles.prose} ${styles.toProblems}`}>
      After the lessons, try <a href="#/lecture/problems">ten problems</a>. In each you guess a rule, test it, and then
      prove it, with hints.
    </p>
  );
}
