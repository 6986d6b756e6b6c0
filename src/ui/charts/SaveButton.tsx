import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../widgets/Button.tsx';
import styles from './chart.module.css';

export function SaveButton(props: { format: string; subject: string; onSave(): void }): ReactNode {
  const label = `Download ${props.format}: ${props.subject}`;
  return (
    <Button small bare className={styles.saveButton} aria-label={label} title={label} onClick={props.onSave}>
      <Download size={14} aria-hidden />
      {props.format}
    </Button>
  );
}
