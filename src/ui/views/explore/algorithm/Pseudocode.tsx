import { useEffect, useRef, type ReactNode } from 'react';
import type { Listing } from '../../../../text/algorithms.ts';
import styles from './algorithm.module.css';

export function Pseudocode({
  title,
  lines,
  lit,
  children,
}: Listing & { title: string; children?: ReactNode }): ReactNode {
  const list = useRef<HTMLOListElement>(null);
  // In a panel too short for every line, the lit one is kept in sight. `scrollIntoView` would move the page as well.
  useEffect(() => {
    const line = list.current!.children[lit] as HTMLElement | undefined;
    const panel = line?.offsetParent;
    if (panel) panel.scrollTop = line.offsetTop - (panel.clientHeight - line.offsetHeight) / 2;
  }, [lit]);
  return (
    <>
      <h2>{title}</h2>
      {children}
      <ol ref={list} className={styles.pseudocode}>
        {lines.map(({ text, indent = 0, values }, i) => (
          <li key={i} aria-current={i === lit ? 'step' : undefined} style={{ paddingLeft: 8 + 14 * indent }}>
            {text}
            {values !== undefined && <b>{i <= lit && values}</b>}
          </li>
        ))}
      </ol>
    </>
  );
}
