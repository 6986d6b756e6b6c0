import type { ReactNode } from 'react';

export interface Line {
  text: string;
  indent?: number;
  /** Whether the line runs at this step. */
  current: boolean;
  /** The numbers it works with. They show only while it is current. */
  values?: string;
}

export function Pseudocode({ lines }: { lines: Line[] }): ReactNode {
  return (
    <ol className="pseudocode">
      {lines.map(({ text, indent = 0, current, values }) => (
        <li key={text} aria-current={current ? 'step' : undefined} style={{ paddingLeft: 10 + 16 * indent }}>
          {text}
          {values !== undefined && <b>{current && values}</b>}
        </li>
      ))}
    </ol>
  );
}
