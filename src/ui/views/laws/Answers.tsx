import { useEffect, type ReactNode } from 'react';
import type { PictureProps } from '../../../figures/figure.ts';
import { jointFigure } from '../../../figures/laws/joint.tsx';
import { matchesFigure } from '../../../figures/laws/matches.tsx';
import { pairFigure } from '../../../figures/laws/pair.tsx';
import { TableSize, tableSizeOf } from '../../../figures/laws/TableSize.tsx';
import { triangleFigure } from '../../../figures/laws/triangle.tsx';
import { PairContext, usePair } from '../../../figures/laws/useSurvey.ts';
import { isAsking, type Inquiry } from '../../../formats/links/lawsLink.ts';
import { isStatistic, STATISTICS } from '../../../statistics/all.ts';
import { FigureCard } from '../../figures/FigureCard.tsx';
import { AllTreesDownload } from './AllTreesDownload.tsx';
import styles from './Laws.module.css';

export function TriangleCard(props: PictureProps<Inquiry>): ReactNode {
  const { state } = props;
  const meaning = isAsking(state) && isStatistic(state.parameter) && STATISTICS[state.parameter].definition;
  return (
    <FigureCard figure={triangleFigure} state={state} before={meaning && <p className={styles.meaning}>{meaning}</p>}>
      <div className="row wrap">
        <TableSize {...props} />
        <AllTreesDownload model={state.model} n={tableSizeOf(state)} />
      </div>
    </FigureCard>
  );
}

function PairCards({ state }: { state: Inquiry }): ReactNode {
  const survey = usePair(state);
  return (
    <PairContext value={survey}>
      <FigureCard figure={pairFigure} state={state} />
      {survey.findings && <FigureCard figure={jointFigure} state={state} />}
    </PairContext>
  );
}

/** The cards that answer the link's question. They take the place of the distribution. */
export function Answers(props: PictureProps<Inquiry>): ReactNode {
  const { state } = props;
  // A guess may be typed far down the page, and the answer is at its top.
  useEffect(() => void scrollTo(0, 0), []);
  if (state.against) return <PairCards state={state} />;
  return state.ask === 'matches' ? <FigureCard figure={matchesFigure} state={state} /> : <TriangleCard {...props} />;
}
