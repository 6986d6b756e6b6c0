import Learn from '../../ui/views/learn/Learn.tsx';
import { defineFigure } from '../figure.ts';

/** One screen of a lesson, whose answer is the clicker's step. The lesson checks the link itself. */
export const screenFigure = defineFigure({
  link: { page: 'learn', read: () => ({ value: {} }) },
  part: 'screen',
  main: true,
  steps: () => 1,
  Picture: ({ step }) => <Learn alone step={step} />,
});
