import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../widgets/Button.tsx';

export function SaveButton(props: { format: string; subject: string; onSave(): void }): ReactNode {
  const label = `Download ${props.format}: ${props.subject}`;
  return (
    <Button small bare className="save-button" aria-label={label} title={label} onClick={props.onSave}>
      <Download size={14} aria-hidden />
      {props.format}
    </Button>
  );
}
