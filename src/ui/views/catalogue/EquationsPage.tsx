import { range } from 'd3-array';
import type { ReactNode } from 'react';
import { MODELS } from '../../../core/models/model.ts';
import { borelFigure } from '../../../figures/equations/borel.tsx';
import { chronologyFigure } from '../../../figures/equations/chronology.tsx';
import { costFigure } from '../../../figures/equations/cost.tsx';
import { divergenceFigure } from '../../../figures/equations/divergence.tsx';
import { factorsFigure } from '../../../figures/equations/factors.tsx';
import { greeneFigure } from '../../../figures/equations/greene.tsx';
import { markedFigure } from '../../../figures/equations/marked.tsx';
import { poleFigure } from '../../../figures/equations/pole.tsx';
import { productFigure } from '../../../figures/equations/product.tsx';
import { RECURRENCE_OF, recurrenceFigure } from '../../../figures/equations/recurrence.tsx';
import { schroderFigure } from '../../../figures/equations/schroder.tsx';
import { specificationFigure } from '../../../figures/equations/specification.tsx';
import { stirlingFigure } from '../../../figures/equations/stirling.tsx';
import type { FigureDefinition } from '../../../figures/figure.ts';
import { EQUATION_SIZES, EQUATIONS_LINK, MARKED, type EquationsState } from '../../../formats/links/proofLinks.ts';
import { STATISTICS } from '../../../statistics/all.ts';
import { FigureCard } from '../../figures/FigureCard.tsx';
import { useChange } from '../../hooks/usePane.ts';
import { RECURRENCES } from '../../proofs/recurrences.ts';
import { Segmented } from '../../widgets/Segmented.tsx';
import { Chosen, Controls, Lead } from './frame.tsx';
import styles from './catalogue.module.css';

const NOTCHES = range(EQUATION_SIZES.least, EQUATION_SIZES.most + 1);
const MARKS = MARKED.map((parameter) => [parameter, STATISTICS[parameter].title] as const);

export default function EquationsPage({ state }: { state: EquationsState }): ReactNode {
  const change = useChange(EQUATIONS_LINK, state);
  const card = (figure: FigureDefinition<EquationsState>, before?: ReactNode): ReactNode => (
    <FigureCard key={figure.part} figure={figure} state={state} before={before} />
  );
  const marks = (
    <Segmented
      className={styles.marks}
      label="What u marks"
      value={state.parameter ?? MARKED[0]}
      choices={MARKS}
      onChange={(parameter) => change({ parameter }, 'replace')}
    />
  );
  return (
    <>
      <Controls state={state} notches={NOTCHES} change={change} />
      <Chosen place={state} sizes={EQUATION_SIZES} />
      <div className={styles.body}>
        <Lead title="Equations that point at trees">
          Each specification stands over its equation. Point at a term to see its move.
        </Lead>
        <div className={styles.pair}>
          {MODELS.map((model) => (
            <FigureCard key={model} figure={specificationFigure} state={{ ...state, model }} />
          ))}
        </div>
        {card(recurrenceFigure, RECURRENCES[RECURRENCE_OF[state.model]].reason)}
        {state.model === 'strong' && card(productFigure, RECURRENCES.product.reason)}
        <div className={styles.pair}>
          {[schroderFigure, chronologyFigure, greeneFigure].map((figure) => card(figure))}
          {card(markedFigure, marks)}
          {[divergenceFigure, borelFigure, stirlingFigure, costFigure].map((figure) => card(figure))}
        </div>
        {card(state.model === 'strong' ? factorsFigure : poleFigure)}
      </div>
    </>
  );
}
