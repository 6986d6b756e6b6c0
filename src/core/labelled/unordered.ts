import { checkSize } from '../limits.ts';
import { product } from '../numbers/product.ts';
import { eachNode } from '../tree/nodes.ts';
import { leafCount, type RankedTree } from '../tree/tree.ts';

export const MAX_UNORDERED = 2_000;

/** A tree once the order of its children is forgotten. */
export interface Unordered {
  /** A text that two trees share exactly when they differ only in that order. */
  key: string;
  /** How many of the paper's trees do, and how many labelled histories come from naming the leaves. */
  ordered: bigint;
  labelled: bigint;
}

export function unorderedOf(tree: RankedTree): Unordered {
  checkSize(leafCount(tree), MAX_UNORDERED, 'counting the namings of a tree');
  const keys: string[] = [];
  let [orders, symmetries] = [1n, 1n];
  eachNode(tree, (level, arity, leafChildren) => {
    const subtrees = keys.splice(keys.length - (arity - leafChildren));
    const children = [...Array<string>(leafChildren).fill(''), ...subtrees].sort();
    // Children that are alike can be swapped without changing anything.
    for (let i = 1, alike = 1; i < arity; i++)
      symmetries *= BigInt((alike = children[i] === children[i - 1] ? alike + 1 : 1));
    orders *= product(1, arity);
    keys.push(`(${children.join()})${level}`);
  });
  return { key: keys[0] ?? '', ordered: orders / symmetries, labelled: product(1, leafCount(tree)) / symmetries };
}
