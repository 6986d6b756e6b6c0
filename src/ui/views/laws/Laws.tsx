import { useMemo, type ReactNode } from 'react';
import { chartFigure } from '../../../figures/laws/chart.tsx';
import { comparisonFigure } from '../../../figures/laws/comparison.tsx';
import { lawFigure } from '../../../figures/laws/law.tsx';
import { tableFigure } from '../../../figures/laws/table.tsx';
import { trendFigure } from '../../../figures/laws/trend.tsx';
import { LawContext, titleOf, useLaw } from '../../../figures/laws/useLaw.tsx';
import { whyFigure } from '../../../figures/laws/why.tsx';
import { LAWS_LINK } from '../../../formats/links/lawsLink.ts';
import { damaged } from '../../../formats/links/lenient.ts';
import { shownAs, statementOf } from '../../../statistics/laws/all.ts';
import { bringIntoSight } from '../../browser/bringIntoSight.ts';
import { FigureCard } from '../../figures/FigureCard.tsx';
import { useChange, useLink } from '../../hooks/usePane.ts';
import { useTitle } from '../../hooks/useTitle.ts';
import { Check } from '../../widgets/Check.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import { Controls } from './Controls.tsx';
import { Verdict } from './Verdict.tsx';
import styles from './Laws.module.css';

export default function Laws(): ReactNode {
  const { params } = useLink();
  const { value: linked, refusal } = useMemo(() => LAWS_LINK.read(params), [params]);
  const state = { ...linked, parameter: shownAs(linked.model, linked.parameter) };
  const change = useChange(LAWS_LINK, linked);
  useTitle(titleOf(state), 'Laws');
  const work = useLaw(state, false);
  const { shown, job, drawing } = work;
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
  return (
    <main className={styles.laws}>
      <Controls state={state} change={change} />
      <div className={styles.cards} aria-busy={job.state === 'running'}>
        {refusal && <Refusal>{damaged(refusal)}</Refusal>}
        <LawContext value={work}>
          <FigureCard
            figure={chartFigure}
            state={state}
            titled={described}
            className={styles.chart}
            before={<p className={styles.meaning}>{meaning}</p>}
            after={verdict}
          />
          <FigureCard figure={lawFigure} state={described} className={styles.half}>
            <p>{correction?.note}</p>
            <Check checked={state.printed} onChange={plotPrinted}>
              Plot the printed formula beside the exact values
            </Check>
          </FigureCard>
          {exact && <FigureCard figure={tableFigure} state={described} className={styles.half} />}
          <FigureCard figure={whyFigure} state={described} />
          {shown && <FigureCard figure={trendFigure} state={described} />}
          <FigureCard figure={comparisonFigure} state={state} />
        </LawContext>
      </div>
    </main>
  );
}
