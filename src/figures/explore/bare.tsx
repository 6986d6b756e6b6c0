import { stagedFigure, StagedTree } from './TreeFigure.tsx';

/** A tree, and nothing else. */
export const bareFigure = stagedFigure('bare', (fitted) => <StagedTree fitted={fitted} />);
