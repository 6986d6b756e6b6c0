import type { ReactNode } from 'react';
import styles from './Check.module.css';

interface Props {
  checked: boolean;
  onChange(checked: boolean): void;
  children: ReactNode;
}

export function Check({ checked, onChange, children }: Props): ReactNode {
  return (
    <label className={`row ${styles.check}`}>
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {children}
    </label>
  );
}
