import { ArrowRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { afterStep } from '../../core/catalogue/recurrences.ts';
import type { Model } from '../../core/models/model.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { Formula } from '../widgets/Formula.tsx';
import { MarkedTree } from './MarkedTree.tsx';
import { PIECES, type Move } from './terms.ts';
import './specification.css';

const LEAF: RankedTree = { gaps: new Uint32Array(0) };
const EXAMPLE: RankedTree = { gaps: Uint32Array.of(2, 1) };

function MovePicture({ move: { grows, outcomes } }: { move: Move }): ReactNode {
  return (
    <div className="move-picture">
      {grows && (
        <>
          <figure>
            <MarkedTree tree={EXAMPLE} marked={[]} />
            <Formula tex="z^3" />
          </figure>
          <ArrowRight size={18} aria-hidden />
        </>
      )}
      {outcomes.map(({ parts, marked, tex }, i) => (
        <figure key={i}>
          <MarkedTree tree={afterStep(grows ? EXAMPLE : LEAF, parts)} marked={marked} />
          <Formula tex={tex} />
        </figure>
      ))}
    </div>
  );
}

/** A model's specification over its equation. Pointing at a term shows its move on a small tree. */
export function Specification({ model }: { model: Model }): ReactNode {
  const [picked, setPicked] = useState(3);
  const move = PIECES[model][picked].move ?? PIECES[model][3].move!;
  return (
    <div className="specification">
      <div className="specification-pieces" role="group" aria-label={`Terms of the ${model} equation`}>
        {PIECES[model].map((piece, i) => {
          const formulas = [piece.specification, piece.equation].map((tex, line) => <Formula key={line} tex={tex} />);
          const pick = (): void => setPicked(i);
          return piece.move ? (
            <button
              key={i}
              type="button"
              aria-label={piece.move.name}
              aria-pressed={piece.move === move}
              onPointerEnter={pick}
              onFocus={pick}
              onClick={pick}
            >
              {formulas}
            </button>
          ) : (
            <span key={i}>{formulas}</span>
          );
        })}
      </div>
      <MovePicture move={move} />
      <p role="status">
        <strong>{move.name}.</strong> {move.meaning}
      </p>
    </div>
  );
}
