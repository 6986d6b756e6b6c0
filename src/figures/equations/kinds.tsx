// The two kinds of figure that several equations share: one shown term by term, and one derived line by line.
import type { ReactNode } from 'react';
import { EQUATIONS_LINK, type EquationsState } from '../../formats/links/proofLinks.ts';
import { shownFrom } from '../../ui/parts/steps.ts';
import { Specification } from '../../ui/proofs/Specification.tsx';
import { steppedMoves, type Equation } from '../../ui/proofs/terms.ts';
import { Formula } from '../../ui/widgets/Formula.tsx';
import type { FigureDefinition } from '../figure.ts';
import styles from './equations.module.css';

export const tex = String.raw;

type Figure = FigureDefinition<EquationsState>;

/** An equation, of which a clicker shows one term's move at each step. */
export function termByTerm(
  figure: Pick<Figure, 'part' | 'title' | 'main' | 'captioned'>,
  equationOf: (state: EquationsState) => Equation,
): Figure {
  return {
    ...figure,
    link: EQUATIONS_LINK,
    steps: (state) => steppedMoves(equationOf(state)).length - 1,
    Picture({ state, step }) {
      const equation = equationOf(state);
      return <Specification equation={equation} closed={equation.closed} step={step} />;
    },
  };
}

/** An argument, of which a clicker brings one line at each step. A line is some words, and perhaps a formula in TeX. */
export function derivation(part: string, title: string, linesOf: (n: number) => [ReactNode, string?][]): Figure {
  return {
    link: EQUATIONS_LINK,
    part,
    title: () => title,
    steps: ({ n }) => linesOf(n).length - 1,
    grow: [0.9, 1.5],
    Picture: ({ state: { n }, step }) => (
      <div className={styles.derivation}>
        {linesOf(n).map(([words, formula], i) => (
          <div key={i} style={shownFrom(i, step)}>
            <p>{words}</p>
            {formula && <Formula tex={formula} />}
          </div>
        ))}
      </div>
    ),
  };
}
