import { EQUATIONS_LINK } from '../../formats/links/proofLinks.ts';
import { Specification } from '../../ui/proofs/Specification.tsx';
import { EQUATIONS, SPECIFICATIONS, stepsOfEquation } from '../../ui/proofs/terms.ts';
import { defineFigure } from '../figure.ts';

/** A model's specification over its equation, term by term. */
export const specificationFigure = defineFigure({
  link: EQUATIONS_LINK,
  part: 'specification',
  main: true,
  title: ({ model }) => (model === 'strong' ? 'Strong trees' : 'Weak trees'),
  steps: ({ model }) => stepsOfEquation(SPECIFICATIONS[model]),
  Picture: ({ state: { model }, step }) => (
    <Specification equation={SPECIFICATIONS[model]} closed={EQUATIONS[model]} step={step} />
  ),
});
