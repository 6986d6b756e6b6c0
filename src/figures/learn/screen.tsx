import { lazy } from 'react';
import { defineFigure } from '../figure.ts';

const Learn = lazy(() => import('../../ui/views/learn/Learn.tsx'));

/** One screen of a lesson, whose answer is the clicker's step. The lessons load late, and check the link themselves. */
export const screenFigure = defineFigure({
  link: { page: 'learn', read: () => ({ value: {} }) },
  part: 'screen',
  main: true,
  steps: () => 1,
  Picture: ({ step }) => <Learn alone step={step} />,
});
