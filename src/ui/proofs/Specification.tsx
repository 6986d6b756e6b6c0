import { ArrowRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { afterStep } from '../../core/catalogue/recurrences.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { bareTree } from '../../drawing/sheet.ts';
import { valueOf } from '../../statistics/all.ts';
import { TreeView } from '../../statistics/shared/treeView.ts';
import { useTheme } from '../../store/theme.ts';
import { SvgPicture } from '../tree/stage/Picture.tsx';
import { Formula } from '../widgets/Formula.tsx';
import { isMove, steppedMoves, type Equation, type Move } from './terms.ts';
import styles from './Specification.module.css';

const EXAMPLE: RankedTree = { gaps: Uint32Array.of(2, 1) };

const power = (base: string, exponent: number): string => ['', base][exponent] ?? `${base}^{${exponent}}`;

function MovePicture({ move: { outcomes }, look }: { move: Move; look: Equation['look'] }): ReactNode {
  const theme = useTheme();
  const grows = 'parts' in outcomes[0];
  // Rings round a node and its child need the levels further apart.
  const size = { width: 120, height: look?.lens ? 118 : 104 };
  const figure = (key: number, tree: RankedTree, marked?: number[], tex?: string): ReactNode => {
    const view = new TreeView(tree);
    return (
      <figure key={key}>
        <SvgPicture scene={bareTree(tree, { ...size, ...look, theme, ringed: marked })} />
        <Formula tex={tex ?? `${power('u', look?.lens ? valueOf(look.lens, view) : 0)} ${power('z', view.n)}`} />
      </figure>
    );
  };
  return (
    <div className={styles.move}>
      {grows && figure(-1, EXAMPLE)}
      {grows && <ArrowRight size={18} aria-hidden />}
      {outcomes.map((outcome, i) => {
        const tree = 'gaps' in outcome ? { gaps: Uint32Array.from(outcome.gaps) } : afterStep(EXAMPLE, outcome.parts);
        return figure(i, tree, outcome.marked, outcome.tex);
      })}
    </div>
  );
}

interface Props {
  equation: Equation;
  /** The short form to show above it, in TeX. */
  closed?: string;
  step?: number;
}

/** An equation under its specification. Pointing at a term, or a clicker's step, shows its move on a small tree. */
export function Specification({ equation, closed, step }: Props): ReactNode {
  const [picked, setPicked] = useState<{ step?: number; move: Move }>();
  if (picked && picked.step !== step) setPicked(undefined);
  const move = picked && equation.rows.flat().includes(picked.move) ? picked.move : steppedMoves(equation)[step ?? 0];
  // A clicker derives the equation, so its audience sees neither the result in advance nor the symbols for the sets.
  const derived = closed && step !== undefined;
  return (
    <div className={styles.specification}>
      {closed && !derived && (
        <div className={styles.closed}>
          <Formula tex={closed} />
        </div>
      )}
      <div role="group" aria-label={`Terms of the ${equation.name} equation`}>
        {equation.rows.map((pieces, row) => (
          <div key={row} className={styles.pieces}>
            {pieces.map((piece, i) => {
              const formulas = [!derived && piece.specification, piece.equation].map(
                (tex, line) => tex && <Formula key={line} tex={tex} />,
              );
              if (!isMove(piece)) return <span key={i}>{formulas}</span>;
              const pick = (): void => setPicked({ step, move: piece });
              return (
                <button
                  key={i}
                  type="button"
                  aria-label={piece.name}
                  aria-pressed={piece === move}
                  onPointerEnter={pick}
                  onFocus={pick}
                  onClick={pick}
                >
                  {formulas}
                </button>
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
