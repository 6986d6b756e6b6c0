import { defineFigure } from '../figure.ts';
import { EXPLORE_LINK, StagedTree, TreeFigure } from './TreeFigure.tsx';

/** A tree, and nothing else. */
export const bareFigure = defineFigure({
  link: EXPLORE_LINK,
  part: 'bare',
  evolves: true,
  Picture: ({ fitted }) => (
    <TreeFigure fitted={fitted}>
      <StagedTree fitted={fitted} />
    </TreeFigure>
  ),
});
