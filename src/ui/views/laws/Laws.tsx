import { useEffect, useMemo, type ReactNode } from 'react';
import { chiSquare, LEAST_EXPECTED } from '../../../core/laws/chiSquare.ts';
import { counted } from '../../../core/words.ts';
import type { PictureProps } from '../../../figures/figure.ts';
import { chartFigure } from '../../../figures/laws/chart.tsx';
import { comparisonFigure } from '../../../figures/laws/comparison.tsx';
import type { Histogram } from '../../../figures/laws/histogram.ts';
import { jointFigure } from '../../../figures/laws/joint.tsx';
import { lawFigure } from '../../../figures/laws/law.tsx';
import { matchesFigure } from '../../../figures/laws/matches.tsx';
import { pairFigure } from '../../../figures/laws/pair.tsx';
import { SurveyContext, useSurvey } from '../../../figures/laws/survey.tsx';
import { tableFigure } from '../../../figures/laws/table.tsx';
import { trendFigure } from '../../../figures/laws/trend.tsx';
import { triangleFigure } from '../../../figures/laws/triangle.tsx';
import { LawContext, titleOf, useLaw } from '../../../figures/laws/useLaw.tsx';
import { whyFigure } from '../../../figures/laws/why.tsx';
import { isAsking, LAWS_LINK, type Inquiry, type LawsState } from '../../../formats/links/lawsLink.ts';
import { damaged } from '../../../formats/links/link.ts';
import { isStatistic, STATISTICS } from '../../../statistics/all.ts';
import { knownLaw, shownAs, statementOf } from '../../../statistics/laws/all.ts';
import { nameOf } from '../../../statistics/shared/quantity.ts';
import { bringIntoSight } from '../../browser/bringIntoSight.ts';
import { FigureCard } from '../../figures/FigureCard.tsx';
import { useChange, useLink, useTitle } from '../../hooks/usePane.ts';
import { Check } from '../../widgets/Check.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import { Controls, Questions } from './Controls.tsx';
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
function LawCards({ state, change }: PictureProps<LawsState>): ReactNode {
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

function PairCards({ state }: { state: Inquiry }): ReactNode {
  const survey = useSurvey({ model: state.model, parameter: state.parameter, against: [state.against!] });
  return (
    <SurveyContext value={survey}>
      <FigureCard figure={pairFigure} state={state} />
      {survey.findings && <FigureCard figure={jointFigure} state={state} />}
    </SurveyContext>
  );
}

/** The cards that answer the link's question. They take the place of the distribution. */
function Answers({ state }: { state: Inquiry }): ReactNode {
  const { parameter, against, ask } = state;
  // A guess may be typed far down the page, and the answer is at its top.
  useEffect(() => void scrollTo(0, 0), []);
  if (against) return <PairCards state={state} />;
  if (ask === 'matches') return <FigureCard figure={matchesFigure} state={state} />;
  const meaning = isStatistic(parameter) && <p className={styles.meaning}>{STATISTICS[parameter].definition}</p>;
  return <FigureCard figure={triangleFigure} state={state} before={meaning} />;
}

export default function Laws(): ReactNode {
  const { params } = useLink();
  const { value: state, refusal } = useMemo(() => LAWS_LINK.read(params), [params]);
  const { model, parameter } = state;
  const change = useChange(LAWS_LINK, state);
  const law = isStatistic(parameter) && !isAsking(state) && { ...state, parameter: shownAs(model, parameter) };
  useTitle(law ? titleOf(law) : nameOf(parameter), 'Laws');
  const known = law && !state.hide && knownLaw(model, law.parameter) !== undefined;
  return (
    <main className={styles.laws}>
      <Controls state={state} change={change} sized={!!law} />
      <div className={styles.cards} data-known={known || undefined}>
        {refusal && <Refusal>{damaged(refusal)}</Refusal>}
        <Questions state={state} change={change} />
        {law ? <LawCards state={law} change={change} /> : <Answers state={state} />}
      </div>
    </main>
  );
}
