import { Fit } from '../../ui/figures/Fit.tsx';
import Algorithm from '../../ui/views/explore/algorithm/Algorithm.tsx';
import { stagedFigure } from './TreeFigure.tsx';

/** The algorithm that builds a tree, line by line, without the tree. */
export const algorithmFigure = stagedFigure('algorithm', () => (
  <Fit>
    <Algorithm />
  </Fit>
));
