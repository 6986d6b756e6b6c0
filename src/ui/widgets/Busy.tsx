import type { ReactNode } from 'react';
import { Button } from './Button.tsx';

interface Props {
  label: string;
  /** From 0 to 1, where the work can tell. */
  progress?: number;
  onCancel(): void;
}

export function Busy({ label, progress, onCancel }: Props): ReactNode {
  return (
    <div className="busy row">
      <span role="status">{label}</span>
      <progress value={progress} aria-label={label} />
      <Button small onClick={onCancel}>
        Cancel
      </Button>
    </div>
  );
}
