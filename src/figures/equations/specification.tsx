import { SPECIFICATIONS } from '../../ui/proofs/terms.ts';
import { termByTerm } from './kinds.tsx';

/** A model's specification over its equation, term by term. */
export const specificationFigure = termByTerm(
  { part: 'specification', main: true, title: ({ model }) => (model === 'strong' ? 'Strong trees' : 'Weak trees') },
  ({ model }) => SPECIFICATIONS[model],
);
