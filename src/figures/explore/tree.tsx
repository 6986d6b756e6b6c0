import { defineFigure } from '../figure.ts';
import { EXPLORE_LINK, StagedTree, TreeFigure } from './TreeFigure.tsx';

/** A tree and its permutation or ordered partition, with no sentences. */
export const treeFigure = defineFigure({
  link: EXPLORE_LINK,
  part: 'tree',
  evolves: true,
  Picture: ({ fitted }) => (
    <TreeFigure fitted={fitted}>
      <StagedTree matching fitted={fitted} />
    </TreeFigure>
  ),
});
