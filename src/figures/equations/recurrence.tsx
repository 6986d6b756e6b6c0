import { EQUATIONS_LINK } from '../../formats/links/proofLinks.ts';
import { RecurrenceGroups } from '../../ui/proofs/RecurrenceGroups.tsx';
import { stepsOfRecurrence } from '../../ui/proofs/recurrenceMarks.ts';
import { defineFigure } from '../figure.ts';

export const RECURRENCE_OF = { strong: 'sum', weak: 'binomial' } as const;

/** The recurrence that undoes a tree's last level. */
export const recurrenceFigure = defineFigure({
  link: EQUATIONS_LINK,
  part: 'recurrence',
  steps: ({ model, n }) => stepsOfRecurrence(RECURRENCE_OF[model], n),
  Picture: ({ state: { model, n, rank }, step, fitted }) => (
    <RecurrenceGroups recurrence={RECURRENCE_OF[model]} n={n} chosen={rank} step={step} fitted={fitted} />
  ),
});
