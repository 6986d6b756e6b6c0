import { describe, expect, test } from 'vitest';
import {
  associahedronPoint,
  cellsOf,
  facesOf,
  neighboursOf,
  permutohedronPoint,
} from '../../../../src/core/catalogue/polytope.ts';
import { allTrees, childrenOf, gapWord, LEAF, nestedOf, shapeOf, sizeOf } from '../../support/evolution.ts';

const dot = (a, b) => a.reduce((sum, c, i) => sum + c * b[i], 0);
const minus = (a, b) => a.map((c, i) => c - b[i]);
const distinct = (points) => [...new Set(points.map(String))].sort();

/** Loday's coordinates, read from the nested tree. */
function loday(tree) {
  if (tree === LEAF) return [];
  const [left, right] = childrenOf(tree);
  return [...loday(left), sizeOf(left) * sizeOf(right), ...loday(right)];
}

/** The dimension of the space that points span, by elimination in whole numbers. */
function dimensionOf(points) {
  let rows = points.map((point) => minus(point, points[0]));
  for (let dimension = 0; ; dimension++) {
    const pivot = rows.find((row) => row.some(Boolean));
    if (!pivot) return dimension;
    const column = pivot.findIndex(Boolean);
    rows = rows.map((row) => row.map((c, i) => c * pivot[column] - pivot[i] * row[column]));
  }
}

describe.each([4, 5])('with %i leaves', (n) => {
  const faces = facesOf(n);
  const vertices = allTrees('weak', n).filter((tree) => gapWord(tree).includes(n - 1));

  describe.each([
    {
      name: 'permutohedron',
      shapeOnly: false,
      point: permutohedronPoint,
      literal: (tree) => gapWord(tree).map((level) => n - level),
    },
    { name: 'associahedron', shapeOnly: true, point: associahedronPoint, literal: loday },
  ])('the $name', ({ shapeOnly, point, literal }) => {
    const points = vertices.map(literal);
    const cells = cellsOf(faces, shapeOnly);
    /** A face of a convex hull is where a linear form is least, and a tree's gap word is such a form. */
    const hullFace = ({ tree }) => {
      const least = Math.min(...points.map((p) => dot(p, tree.gaps)));
      return points.filter((p) => dot(p, tree.gaps) === least);
    };

    test('gives each tree the corners and dimension of a face of the convex hull', () => {
      for (const face of faces) {
        expect(distinct(face.corners.map(point))).toEqual(distinct(hullFace(face)));
        expect(shapeOnly ? face.shapeDimension : face.dimension).toBe(dimensionOf(hullFace(face)));
      }
    });

    test('has one cell for each face of the hull', () => {
      const names = cells.map((cell) => distinct(cell.faces.map((face) => distinct(hullFace(face)).join(' '))));
      expect(names.flat()).toHaveLength(cells.length);
      expect(new Set(names.flat()).size).toBe(cells.length);
      expect(cells).toHaveLength(
        shapeOnly
          ? new Set(faces.map(({ tree }) => shapeOf(nestedOf([...tree.gaps])))).size
          : allTrees('weak', n).length,
      );
      for (const cell of cells) expect(cell.dimension).toBe(dimensionOf(hullFace(cell.faces[0])));
    });

    test('finds the cells that touch', () => {
      const corners = new Map(cells.map((cell) => [cell, distinct(hullFace(cell.faces[0]))]));
      const bounds = (low, high) =>
        low.dimension === high.dimension - 1 && corners.get(low).every((p) => corners.get(high).includes(p));
      const ranks = (some) => some.map((cell) => cell.faces[0].rank);
      for (const cell of cells) {
        const { below, above } = neighboursOf(cells, cell);
        expect(ranks(below)).toEqual(ranks(cells.filter((other) => bounds(other, cell))));
        expect(ranks(above)).toEqual(ranks(cells.filter((other) => bounds(cell, other))));
      }
    });
  });

  test('the corners of a polygon follow its edges, which all have length √2', () => {
    for (const { corners } of faces.filter(({ dimension }) => dimension === 2)) {
      const points = corners.map(permutohedronPoint);
      const sides = points.map((p, i) => minus(p, points.at(i - 1)));
      expect(sides.map((side) => dot(side, side))).toEqual(corners.map(() => 2));
    }
  });
});
