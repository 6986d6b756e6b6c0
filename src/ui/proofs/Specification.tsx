import { ArrowRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { afterStep } from '../../core/catalogue/recurrences.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { valueOf } from '../../statistics/all.ts';
import { TreeView } from '../../statistics/shared/treeView.ts';
import { Formula } from '../widgets/Formula.tsx';
import { MarkedTree } from './MarkedTree.tsx';
import { movesOf, type Equation, type Move } from './terms.ts';
import './specification.css';

const LEAF: RankedTree = { gaps: new Uint32Array(0) };
const EXAMPLE: RankedTree = { gaps: Uint32Array.of(2, 1) };

const power = (base: string, exponent: number): string => ['', base][exponent] ?? `${base}^{${exponent}}`;

function MovePicture({ move: { grows, outcomes }, look }: { move: Move; look: Equation['look'] }): ReactNode {
  const figure = (key: number, tree: RankedTree, marked?: number[], tex?: string): ReactNode => {
    const view = new TreeView(tree);
    return (
      <figure key={key}>
        <MarkedTree tree={tree} look={{ ...look, ringed: marked }} />
        <Formula tex={tex ?? `${power('u', look?.lens ? valueOf(look.lens, view) : 0)} ${power('z', view.n)}`} />
      </figure>
    );
  };
  return (
    <div className="move-picture">
      {grows && figure(-1, EXAMPLE)}
      {grows && <ArrowRight size={18} aria-hidden />}
      {outcomes.map((outcome, i) => {
        const tree =
          'gaps' in outcome
            ? { gaps: Uint32Array.from(outcome.gaps) }
            : afterStep(grows ? EXAMPLE : LEAF, outcome.parts);
        return figure(i, tree, outcome.marked, outcome.tex);
      })}
    </div>
  );
}

/** An equation under its specification. Pointing at a term, or a clicker's step, shows its move on a small tree. */
export function Specification({ equation, step }: { equation: Equation; step?: number }): ReactNode {
  const moves = movesOf(equation);
  const [picked, setPicked] = useState<{ step?: number; move: Move }>();
  if (picked && picked.step !== step) setPicked(undefined);
  // A lone leaf makes a dull first picture.
  const first = moves.find(({ outcomes }) => outcomes.length > 1)!;
  const move = picked && moves.includes(picked.move) ? picked.move : step === undefined ? first : moves[step];
  return (
    <div className="specification">
      <div role="group" aria-label={`Terms of the ${equation.name} equation`}>
        {equation.rows.map((pieces, row) => (
          <div key={row} className="specification-pieces">
            {pieces.map((piece, i) => {
              const formulas = [piece.specification, piece.equation].map(
                (tex, line) => tex && <Formula key={line} tex={tex} />,
              );
              const pick = (): void => setPicked({ step, move: piece.move! });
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
        ))}
      </div>
      <MovePicture move={move} look={equation.look} />
      <p role="status">
        <strong>{move.name}.</strong> {move.meaning}
      </p>
    </div>
  );
}
