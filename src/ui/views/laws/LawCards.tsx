import type { ReactNode } from 'react';
import { chartFigure } from '../../../figures/laws/chart.tsx';
import { comparisonFigure } from '../../../figures/laws/comparison.tsx';
import { lawFigure } from '../../../figures/laws/law.tsx';
import { tableFigure } from '../../../figures/laws/table.tsx';
import { trendFigure } from '../../../figures/laws/trend.tsx';
import { LawContext, useLaw } from '../../../figures/laws/useLaw.tsx';
import { whyFigure } from '../../../figures/laws/why.tsx';
import type { Inquiry, LawsState } from '../../../formats/links/lawsLink.ts';
import type { Change } from '../../../formats/links/paramTable.ts';
import { STATISTICS } from '../../../statistics/all.ts';
import { knownLaw, statementOf } from '../../../statistics/laws/all.ts';
import { bringIntoSight } from '../../browser/bringIntoSight.ts';
import { FigureCard } from '../../figures/FigureCard.tsx';
import { Check } from '../../widgets/Check.tsx';
import { TriangleCard } from './Answers.tsx';
import { Verdict } from './Verdict.tsx';
import styles from './Laws.module.css';

/** The cards that show a statistic's distribution, with its law and the reason where those are known. */
export function LawCards({ state, change }: { state: LawsState; change: Change<Inquiry> }): ReactNode {
  const work = useLaw(state, false);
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
  const verdict = exact && <Verdict law={shown.law} sample={shown.sample} busy={drawing.job.state === 'running'} />;
  const known = !state.hide && knownLaw(model, parameter) !== undefined;
  return (
    <LawContext value={work}>
      <FigureCard
        figure={chartFigure}
        state={state}
        titled={described}
        className={styles.chart}
        before={<p className={styles.meaning}>{known ? meaning : STATISTICS[parameter].definition}</p>}
        after={verdict}
      />
      {known ? (
        <FigureCard figure={lawFigure} state={described} className={styles.half}>
          <p>{correction?.note}</p>
          <Check checked={state.printed} onChange={plotPrinted}>
            Plot the printed formula beside the exact values
          </Check>
        </FigureCard>
      ) : (
        <TriangleCard state={state} change={change} />
      )}
      {exact && <FigureCard figure={tableFigure} state={described} className={known ? styles.half : undefined} />}
      {known && <FigureCard figure={whyFigure} state={described} />}
      {shown && <FigureCard figure={trendFigure} state={described} />}
      <FigureCard figure={comparisonFigure} state={state} />
    </LawContext>
  );
}
