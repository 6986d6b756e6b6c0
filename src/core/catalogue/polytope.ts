// The weak trees of size n are the faces of a permutohedron, and their shapes are the faces of an associahedron.
import { minimaOf } from '../indexed/minima.ts';
import { nodeAt } from '../indexed/relatives.ts';
import { groupBy } from '../lists.ts';
import { enumerate } from '../models/model.ts';
import { shapeKey } from '../tree/depths.ts';
import { measure, type RankedTree } from '../tree/tree.ts';

/** A face of the permutohedron, of any dimension: a vertex, an edge, a polygon or the whole. */
export interface Face {
  tree: RankedTree;
  rank: number;
  shape: string;
  dimension: number;
  /** The dimension that is left once levels are forgotten. It is lower exactly when the tree is not strong. */
  shapeDimension: number;
  /** The trees at its vertices. Those of a polygon go round it in order. */
  corners: RankedTree[];
}

/** Where a binary tree with one node a level stands in the permutohedron. */
export function permutohedronPoint({ gaps }: RankedTree): number[] {
  return Array.from(gaps, (level) => gaps.length + 1 - level);
}

/** Where its shape stands in the associahedron of J.-L. Loday, "Realization of the Stasheff polytope" (2004). */
export function associahedronPoint({ gaps }: RankedTree): number[] {
  const minima = minimaOf(gaps);
  return Array.from(gaps, (_, gap) => {
    const { firstLeaf, lastLeaf } = nodeAt(minima, gap);
    return (gap + 1 - firstLeaf) * (lastLeaf - gap);
  });
}

/** Whether one face lies in another: its tree keeps every "earlier than" of the other's gaps. */
export function liesIn(inner: RankedTree, outer: RankedTree): boolean {
  return outer.gaps.every((early, i) => outer.gaps.every((late, j) => early >= late || inner.gaps[i] < inner.gaps[j]));
}

/** Walks round a polygon. Along an edge two consecutive levels swap, so the letters move by 2 in all. */
function inOrder([first, ...rest]: RankedTree[]): RankedTree[] {
  const walk = [first];
  while (rest.length > 0) {
    const here = walk.at(-1)!.gaps;
    const next = rest.findIndex(({ gaps }) => gaps.reduce((sum, level, g) => sum + Math.abs(level - here[g]), 0) === 2);
    walk.push(...rest.splice(next, 1));
  }
  return walk;
}

/** Every face, in rank order. */
export function facesOf(n: number): Face[] {
  const trees = [...enumerate('weak', n)];
  const vertices = trees.filter((tree) => measure(tree).levels === n - 1);
  return trees.map((tree, rank) => {
    const { levels, internalNodes } = measure(tree);
    const dimension = n - 1 - levels;
    const inside = vertices.filter((vertex) => liesIn(vertex, tree));
    const corners = dimension === 2 ? inOrder(inside) : inside;
    return { tree, rank, shape: shapeKey(tree), dimension, shapeDimension: n - 1 - internalNodes, corners };
  });
}

/** A face as the map offers it: one tree, or all the histories of one shape. */
export interface Cell {
  dimension: number;
  /** The first is strong, if any is. */
  faces: Face[];
}

/** The faces of the permutohedron or, with `shapeOnly`, of the associahedron, from the vertices up. */
export function cellsOf(faces: Face[], shapeOnly: boolean): Cell[] {
  const rising = faces.toSorted((a, b) => a.dimension - b.dimension);
  const cells = groupBy(rising, (face) => (shapeOnly ? face.shape : face.rank));
  // A strong tree has the most levels that its shape allows, so it comes first and gives the dimension.
  return Array.from(cells.values(), (own) => ({ dimension: own[0].dimension, faces: own }));
}

/** The cells one dimension below that bound a cell, and those one above that it bounds. */
export function neighboursOf(cells: Cell[], cell: Cell): { below: Cell[]; above: Cell[] } {
  const bounds = (low: Cell, high: Cell): boolean =>
    low.dimension + 1 === high.dimension &&
    low.faces.some((inner) => high.faces.some((outer) => liesIn(inner.tree, outer.tree)));
  return { below: cells.filter((other) => bounds(other, cell)), above: cells.filter((other) => bounds(cell, other)) };
}
