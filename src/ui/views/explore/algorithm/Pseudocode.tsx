import type { ReactNode } from 'react';
import type { Listing } from '../../../../text/algorithms.ts';

export function Pseudocode({
  title,
  lines,
  lit,
  children,
}: Listing & { title: string; children?: ReactNode }): ReactNode {
  return (
    <>
      <h2>{title}</h2>
      {children}
      <ol className="pseudocode">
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
