import { eachNode, type RankedTree } from './tree.ts';

/** A tree's internal nodes without their levels, numbered so that each comes right after its subtree. */
export interface Shape {
  /** How many internal nodes each one's subtree has, itself included. The last node is the root. */
  sizes: Uint32Array;
  nodeOfGap: Uint32Array;
}

export function shapeOf(tree: RankedTree): Shape {
  const { gaps } = tree;
  const sizes = new Uint32Array(gaps.length);
  const starts = new Uint32Array(gaps.length); // At a node's first gap, its number plus 1.
  let nodes = 0;
  eachNode(tree, (_, arity, leafChildren, firstGap) => {
    let size = 1;
    for (let child = leafChildren; child < arity; child++) size += sizes[nodes - size];
    sizes[nodes] = size;
    starts[firstGap] = ++nodes;
  });
  // Any other gap belongs to the node that started last on its level.
  const latest = new Uint32Array(gaps.length + 1);
  const nodeOfGap = starts.map((start, g) => (latest[gaps[g]] = start || latest[gaps[g]]) - 1);
  return { sizes: sizes.subarray(0, nodes), nodeOfGap };
}

/** Visits the children of a node that are not leaves. */
export function eachChild({ sizes }: Shape, node: number, visit: (child: number) => void): void {
  for (let child = node - 1; child > node - sizes[node]; child -= sizes[child]) visit(child);
}
