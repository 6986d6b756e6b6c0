import { stagedFigure, StagedTree } from './TreeFigure.tsx';

/** A tree, with the sentence of each step if its link starts before the end. */
export const storyFigure = {
  ...stagedFigure('story', (fitted) => <StagedTree full matching fitted={fitted} />),
  main: true,
};
