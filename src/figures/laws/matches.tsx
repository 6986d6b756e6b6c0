import { useMemo, type ReactNode } from 'react';
import { counted } from '../../core/words.ts';
import { sheet, words } from '../../drawing/sheet.ts';
import { LAWS_LINK, type Inquiry } from '../../formats/links/lawsLink.ts';
import { statisticsOf } from '../../statistics/all.ts';
import { qualified, RELATIONS, shiftText } from '../../statistics/shared/findingsText.ts';
import { nameOf } from '../../statistics/shared/quantity.ts';
import { verdictOf } from '../../statistics/shared/relation.ts';
import { FIRST_SIZE } from '../../statistics/shared/survey.ts';
import { fileName } from '../../text/numbers.ts';
import { Exportable } from '../../ui/parts/Exportable.tsx';
import { shownFrom } from '../../ui/parts/steps.ts';
import { defineFigure, type PictureProps } from '../figure.ts';
import { useSurvey } from './survey.tsx';
import styles from './discover.module.css';

/** A clicker brings the equal statistics, and then those with the same law. */
const ORDER = ['equal', 'same-law'] as const;

const titleOf = ({ model, parameter }: Inquiry): string => `What matches ${nameOf(parameter)} in ${model} trees?`;

function Matches({ state, step, alone }: PictureProps<Inquiry>): ReactNode {
  const { model, parameter } = state;
  const others = statisticsOf(model).filter((name) => name !== parameter);
  const { findings, complete, status } = useSurvey({ model, parameter, against: others, onlyMatches: true }, alone);
  const matches = useMemo(() => {
    const judged = findings?.pairs.map(({ against, sizes }) => ({ against, verdict: verdictOf(sizes) })) ?? [];
    return ORDER.flatMap((relation) =>
      judged.flatMap(({ against, verdict }) =>
        verdict.relation === relation ? { against, relation, text: shiftText(verdict.shift, against) } : [],
      ),
    );
  }, [findings]);
  if (!findings) return status;
  const found = {
    headline: `${counted(matches.length, 'match', 'matches')} among ${others.length} statistics, allowing for a shift or a reflection.`,
    detail: `The search starts at ${FIRST_SIZE} leaves.`,
  };
  const { headline, detail } = matches.length > 0 ? qualified(found, findings.upTo, complete) : found;
  const lines = [...matches.map(({ relation, text }) => `${RELATIONS[relation]}: ${text}`), headline, detail];
  return (
    <>
      <ul className={styles.matches}>
        {matches.map(({ against, relation, text }) => (
          <li key={against} style={shownFrom(ORDER.indexOf(relation) + 1, step)}>
            <a href={LAWS_LINK.write({ ...state, against, cell: undefined })}>
              <b>{text}</b>
              <span className="hint">{RELATIONS[relation]}</span>
              <u>{relation === 'equal' ? 'See why' : 'See where they differ'}</u>
            </a>
          </li>
        ))}
      </ul>
      <p className="hint" aria-live="polite" style={shownFrom(1, step)}>
        {headline} {detail} {!alone && matches.length === 0 && 'Compare shows how it varies with any one of them.'}
      </p>
      {status}
      <Exportable
        title={titleOf(state)}
        file={fileName(model, 'matches')}
        draw={(width) => sheet(titleOf(state), width, (room) => lines.map((line) => words(line, room)))}
      />
    </>
  );
}

/** Every statistic that is equal to the chosen quantity or has its law, found by going through the trees. */
export const matchesFigure = defineFigure<Inquiry>({
  link: LAWS_LINK,
  part: 'matches',
  standsFor: ({ ask, against }) => ask === 'matches' && !against,
  title: titleOf,
  captioned: true,
  steps: () => ORDER.length,
  grow: [1, 1.5],
  Picture: Matches,
});
