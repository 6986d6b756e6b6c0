import type { ReactNode } from 'react';
import { chiSquare, LEAST_EXPECTED } from '../../../core/laws/chiSquare.ts';
import type { PictureProps } from '../../../figures/figure.ts';
import { chartFigure } from '../../../figures/laws/chart.tsx';
import { comparisonFigure } from '../../../figures/laws/comparison.tsx';
import type { Histogram } from '../../../figures/laws/histogram.ts';
import { lawFigure } from '../../../figures/laws/law.tsx';
import { tableFigure } from '../../../figures/laws/table.tsx';
import { trendFigure } from '../../../figures/laws/trend.tsx';
import { triangleFigure } from '../../../figures/laws/triangle.tsx';
import { LawContext, useLaw } from '../../../figures/laws/useLaw.tsx';
import { whyFigure } from '../../../figures/laws/why.tsx';
import type { LawsState } from '../../../formats/links/lawsLink.ts';
import { STATISTICS } from '../../../statistics/all.ts';
import { knownLaw, statementOf } from '../../../statistics/laws/all.ts';
import { counted } from '../../../text/words.ts';
import { bringIntoSight } from '../../browser/bringIntoSight.ts';
import { FigureCard } from '../../figures/FigureCard.tsx';
import { Check } from '../../widgets/Check.tsx';
import styles from './Laws.module.css';

/** How well the trees drawn fit the exact law. */
function fitText({ law: { exact, variance }, sample: { trees, tally } }: Histogram): ReactNode {
  if (trees === 0)
    return 'Draw random trees and watch their histogram settle. Choose a bar to open a tree with that value.';
  if (!exact) return 'With no exact distribution at this size, there is no chi-square test. Compare the means instead.';
  if (variance === 0) return 'Every tree of this size has the same value, so there is nothing to test.';
  const test = chiSquare(tally, exact.probabilities);
  if (!test)
    return `Too few trees for a chi-square test, which needs two groups that expect ${LEAST_EXPECTED} trees each.`;
  const { statistic, freedom, p } = test;
  const chance = p < 0.001 ? '< 0.001' : `= ${p.toFixed(3)}`;
  const often = p < 0.001 ? 'under 0.1' : p > 0.99 ? 'over 99' : (100 * p).toFixed(p < 0.1 ? 1 : 0);
  return (
    <>
      <strong>{`χ² = ${statistic.toFixed(1)} on ${counted(freedom, 'degree')} of freedom, p ${chance}.`}</strong>
      {` A perfect sampler strays at least this far ${often}% of the time.`}
      {` Rare values are pooled until ${LEAST_EXPECTED} trees are expected.`}
    </>
  );
}

/** The cards that show a statistic's distribution, with its law and the reason where those are known. */
export function LawCards({ state, change }: PictureProps<LawsState>): ReactNode {
  const work = useLaw(state);
  const { shown, drawing } = work;
  // While the next law is computed, the cards go on describing the last.
  const { model, parameter, n } = shown?.law ?? state;
  const described = { ...state, model, parameter, n };
  const { meaning, correction } = statementOf(model, parameter);
  const exact = shown && !shown.law.sketch;
  // The chart that changes may be out of sight of the switch.
  const plotPrinted = (printed: boolean): void => {
    change({ printed }, 'replace');
    if (printed) bringIntoSight(document.querySelector(`[data-part=${shown?.law.printed ? 'chart' : 'trend'}]`));
  };
  const fit = exact && (
    <p className="hint" aria-live="polite" aria-busy={drawing.state === 'running'}>
      {fitText(shown)}
    </p>
  );
  const known = !state.hide && knownLaw(model, parameter) !== undefined;
  return (
    <LawContext value={work}>
      <FigureCard
        figure={chartFigure}
        state={state}
        titled={described}
        className={styles.chart}
        before={<p className={styles.meaning}>{known ? meaning : STATISTICS[parameter].definition}</p>}
        after={fit}
      />
      {known ? (
        <FigureCard figure={lawFigure} state={described} className={styles.half}>
          <p>{correction?.note}</p>
          <Check checked={state.printed} onChange={plotPrinted}>
            Plot the printed formula beside the exact values
          </Check>
        </FigureCard>
      ) : (
        <FigureCard figure={triangleFigure} state={state} />
      )}
      {exact && <FigureCard figure={tableFigure} state={described} className={known ? styles.half : undefined} />}
      {known && <FigureCard figure={whyFigure} state={described} />}
      {shown && <FigureCard figure={trendFigure} state={described} />}
      <FigureCard figure={comparisonFigure} state={state} />
    </LawContext>
  );
}
