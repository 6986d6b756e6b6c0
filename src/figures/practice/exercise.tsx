import { readPractice } from '../../formats/links/practiceLink.ts';
import Practice from '../../ui/views/practice/Practice.tsx';
import { defineFigure } from '../figure.ts';

/** One exercise of a set, whose solution is the clicker's step. */
export const exerciseFigure = defineFigure({
  link: { page: 'practice', read: (params) => readPractice(params, 0) },
  part: 'exercise',
  main: true,
  steps: () => 1,
  Picture: ({ step }) => <Practice alone step={step} />,
});
