import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './Button.tsx';
import styles from './keptList.module.css';

export interface KeptItem {
  key: string;
  /** The link or button that opens it. */
  opener: ReactNode;
  time?: number;
  size?: string;
  remove: { label: string; run(): void };
}

/** Things that the browser keeps, each to open or to remove. Its size and date tell apart two with the same name. */
export function KeptList({ label, items }: { label: string; items: KeptItem[] }): ReactNode {
  return (
    <ul className={styles.kept} aria-label={label}>
      {items.map(({ key, opener, time, size, remove }) => (
        <li key={key} className="row">
          {opener}
          <span className="hint">
            {[size, time && new Date(time).toLocaleDateString([], { dateStyle: 'medium' })].filter(Boolean).join(' · ')}
          </span>
          <Button icon={Trash2} small bare title={remove.label} aria-label={remove.label} onClick={remove.run} />
        </li>
      ))}
    </ul>
  );
}
