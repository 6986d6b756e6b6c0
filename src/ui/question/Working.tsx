import type { ReactNode } from 'react';
import { unbroken } from '../../text/words.ts';

export function Working({ lines }: { lines: string[] }): ReactNode {
  return (
    <ol className="question-working" aria-label="The working">
      {lines.map((line, i) => (
        <li key={i}>{unbroken(line)}</li>
      ))}
    </ol>
  );
}
