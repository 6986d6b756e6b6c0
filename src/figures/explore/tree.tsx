import { stagedFigure, StagedTree } from './TreeFigure.tsx';

/** A tree and its permutation or ordered partition, with no sentences. */
export const treeFigure = stagedFigure('tree', (fitted) => <StagedTree matching fitted={fitted} />);
