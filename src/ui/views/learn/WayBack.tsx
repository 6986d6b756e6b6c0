import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { useDetour } from '../../../store/detour.ts';
import { LinkButton } from '../../widgets/Button.tsx';
import styles from './learn.module.css';

/** Leads a student who came to read a lesson back to their exercise, from any screen of any lesson. */
export function WayBack(): ReactNode {
  const { from } = useDetour();
  return (
    from && (
      <LinkButton
        small
        className={styles.wayBack}
        href={from.link}
        onClick={() => useDetour.setState({ from: undefined })}
      >
        <ArrowLeft size={16} aria-hidden /> Back to {from.name}
      </LinkButton>
    )
  );
}
