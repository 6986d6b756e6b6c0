import { Fit } from '../../ui/figures/Fit.tsx';
import Algorithm from '../../ui/views/explore/algorithm/Algorithm.tsx';
import { defineFigure } from '../figure.ts';
import { EXPLORE_LINK, TreeFigure } from './TreeFigure.tsx';

/** The algorithm that builds a tree, line by line, without the tree. */
export const algorithmFigure = defineFigure({
  link: EXPLORE_LINK,
  part: 'algorithm',
  evolves: true,
  Picture: ({ fitted }) => (
    <TreeFigure fitted={fitted}>
      <Fit>
        <Algorithm />
      </Fit>
    </TreeFigure>
  ),
});
