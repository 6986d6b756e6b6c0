import { useState, type ReactNode } from 'react';
import styles from './Fold.module.css';

interface Props {
  title: string;
  startsOpen?: boolean;
  children: ReactNode;
}

/** Controls that are rarely used, folded away under a title. While it is shut they are not there, and do no work. */
export function Fold({ title, startsOpen, children }: Props): ReactNode {
  const [open, setOpen] = useState(startsOpen);
  return (
    <details className={styles.fold} open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="label">{title}</summary>
      {open && <div className="stack">{children}</div>}
    </details>
  );
}
