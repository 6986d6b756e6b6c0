import { useEffect, useMemo, type ReactNode } from 'react';
import { jointFigure } from '../../../figures/laws/joint.tsx';
import { matchesFigure } from '../../../figures/laws/matches.tsx';
import { pairFigure } from '../../../figures/laws/pair.tsx';
import { SurveyContext, useSurvey } from '../../../figures/laws/survey.tsx';
import { triangleFigure } from '../../../figures/laws/triangle.tsx';
import { titleOf } from '../../../figures/laws/useLaw.tsx';
import { isAsking, LAWS_LINK, type Inquiry } from '../../../formats/links/lawsLink.ts';
import { damaged } from '../../../formats/links/lenient.ts';
import { isStatistic, STATISTICS } from '../../../statistics/all.ts';
import { knownLaw, shownAs } from '../../../statistics/laws/all.ts';
import { nameOf } from '../../../statistics/shared/quantity.ts';
import { FigureCard } from '../../figures/FigureCard.tsx';
import { useChange, useLink } from '../../hooks/usePane.ts';
import { useTitle } from '../../hooks/useTitle.ts';
import { Refusal } from '../../widgets/Refusal.tsx';
import { Controls, Questions } from './Controls.tsx';
import { LawCards } from './LawCards.tsx';
import styles from './Laws.module.css';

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
