import type { ReactNode } from 'react';
import type { RankedTree } from '../../core/tree/tree.ts';
import { describeNodes } from '../../text/letteredNodes.ts';

/** Tells a screen reader what the eye gets from the drawing, and no more. */
export function Described({ tree, shape = false }: { tree: RankedTree; shape?: boolean }): ReactNode {
  return (
    <ul className="unseen" aria-label={`The ${shape ? 'shape' : 'tree'}, node by node, with children from the left`}>
      {describeNodes(tree, shape).map((line) => (
        <li key={line}>{line}</li>
      ))}
    </ul>
  );
}
