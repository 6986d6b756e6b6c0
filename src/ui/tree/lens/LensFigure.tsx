import type { ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import type { Parameter } from '../../../core/tree/measure.ts';
import { Figure } from '../stage/Figure.tsx';
import { LensLine } from './LensLine.tsx';

/** A finished tree under a lens, with its sentence. The figure's height is the CSS variable `--figure`. */
export function LensFigure({ indexed, parameter }: { indexed: IndexedTree; parameter: Parameter }): ReactNode {
  return (
    <div className="lens-figure">
      <Figure indexed={indexed} lens={parameter} scale={1} />
      <LensLine indexed={indexed} parameter={parameter} />
    </div>
  );
}
