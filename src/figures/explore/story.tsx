import { defineFigure } from '../figure.ts';
import { EXPLORE_LINK, StagedTree, TreeFigure } from './TreeFigure.tsx';

/** A tree, with the sentence of each step if its link starts before the end. */
export const storyFigure = defineFigure({
  link: EXPLORE_LINK,
  part: 'story',
  main: true,
  evolves: true,
  Picture: ({ fitted }) => (
    <TreeFigure fitted={fitted}>
      <StagedTree full matching fitted={fitted} />
    </TreeFigure>
  ),
});
