import { range } from 'd3-array';
import type { ReactNode } from 'react';
import { Select } from '../../widgets/Select.tsx';
import styles from './export.module.css';

/** Picks the page to show and save, where a picture takes several. They count from 0. */
export function PageChoice({
  page,
  pages,
  onChange,
}: {
  page: number;
  pages: number;
  onChange(page: number): void;
}): ReactNode {
  if (pages === 1) return null;
  return (
    <label className={styles.choice}>
      <span className="label">Page to save</span>
      <Select<number>
        style={{ width: '100%' }}
        value={page}
        values={range(pages)}
        nameOf={(i) => `${i + 1} of ${pages}`}
        onChange={onChange}
      />
    </label>
  );
}
