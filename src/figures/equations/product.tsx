import { EQUATIONS_LINK } from '../../formats/links/proofLinks.ts';
import { RecurrenceGroups } from '../../ui/proofs/RecurrenceGroups.tsx';
import { stepsOfRecurrence } from '../../ui/proofs/recurrenceMarks.ts';
import { defineFigure } from '../figure.ts';

/** The recurrence that undoes a strong tree's last leaf. A weak tree's rank chooses none of its trees. */
export const productFigure = defineFigure({
  link: EQUATIONS_LINK,
  part: 'product',
  steps: ({ n }) => stepsOfRecurrence('product', n),
  Picture: ({ state: { model, n, rank }, step, fitted }) => (
    <RecurrenceGroups
      recurrence="product"
      n={n}
      chosen={model === 'strong' ? rank : undefined}
      step={step}
      fitted={fitted}
    />
  ),
});
