import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Button } from './Button.tsx';
import styles from './Busy.module.css';

interface Props {
  label: string;
  /** From 0 to 1, where the work can tell. */
  progress?: number;
  /** Whether it floats over the picture that it is for. */
  floating?: boolean;
  onCancel(): void;
}

export function Busy({ label, progress, floating, onCancel }: Props): ReactNode {
  return (
    <div className={clsx('row', styles.busy, floating && styles.floating)} data-busy>
      <span role="status">{label}</span>
      <progress value={progress} aria-label={label} />
      <Button small onClick={onCancel}>
        Cancel
      </Button>
    </div>
  );
}
