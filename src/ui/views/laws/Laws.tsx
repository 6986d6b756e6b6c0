import { useMemo, type ReactNode } from 'react';
import { titleOf } from '../../../figures/laws/useLaw.tsx';
import { isAsking, LAWS_LINK } from '../../../formats/links/lawsLink.ts';
import { damaged } from '../../../formats/links/lenient.ts';
import { isStatistic } from '../../../statistics/all.ts';
import { knownLaw, shownAs } from '../../../statistics/laws/all.ts';
import { nameOf } from '../../../statistics/shared/quantity.ts';
import { useChange, useLink } from '../../hooks/usePane.ts';
import { useTitle } from '../../hooks/useTitle.ts';
import { Refusal } from '../../widgets/Refusal.tsx';
import { Answers } from './Answers.tsx';
import { Controls } from './Controls.tsx';
import { LawCards } from './LawCards.tsx';
import { Questions } from './Questions.tsx';
import styles from './Laws.module.css';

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
        {law ? <LawCards state={law} change={change} /> : <Answers state={state} change={change} />}
      </div>
    </main>
  );
}
