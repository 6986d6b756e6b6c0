import { checkSize } from '../limits.ts';
import { Random } from '../numbers/random.ts';
import { shapeOf, type Shape } from '../tree/shape.ts';
import { leafCount, sameTree, type RankedTree } from '../tree/tree.ts';
import { rulesOf, type Model } from './model.ts';

function checkedShape(model: Model, tree: RankedTree): Shape {
  checkSize(leafCount(tree), rulesOf(model).maxHistories, `${model} histories of a shape`);
  return shapeOf(tree);
}

/** In how many ways the model can give levels to the tree's shape. */
export function countHistories(model: Model, tree: RankedTree): bigint {
  return rulesOf(model).countHistories(checkedShape(model, tree));
}

/** A uniform history of the tree's shape other than the tree's own, unless that is the only one. */
export function anotherHistory(model: Model, tree: RankedTree, seed: number): RankedTree {
  const shape = checkedShape(model, tree);
  const random = new Random(seed);
  // A shape whose nodes form a single path has one history in either model, and any other has at least two.
  if (shape.sizes.every((size, node) => size === node + 1)) return tree;
  for (;;) {
    const other = rulesOf(model).sampleHistory(shape, random);
    if (!sameTree(other, tree)) return other;
  }
}
