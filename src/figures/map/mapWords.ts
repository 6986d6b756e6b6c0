import type { Cell, Face } from '../../core/catalogue/polytope.ts';
import { counted, listed } from '../../core/words.ts';
import { matchingText } from '../../text/matchingText.ts';

const PARTS = [
  ['vertex', 'vertices'],
  ['edge', 'edges'],
  ['face', 'faces'],
  ['solid', 'solids'],
];

export function polytopeName(n: number, shapeOnly: boolean): string {
  return (n === 4 ? ['hexagon', 'pentagon'] : ['truncated octahedron', 'associahedron'])[Number(shapeOnly)];
}

export function mapTitle(n: number, cells: Cell[], shapeOnly: boolean): string {
  const polytope = `${shapeOnly && n === 5 ? 'an' : 'a'} ${polytopeName(n, shapeOnly)}`;
  return `The ${cells.length} ${shapeOnly ? 'shapes' : 'weak trees'} with ${n} leaves make ${polytope}`;
}

export function partName({ dimension }: Cell): string {
  return PARTS[dimension][0];
}

export function cellName(cell: Cell): string {
  return `${partName(cell)} ${matchingText('weak', cell.faces[0].tree)}`;
}

/** "6 vertices, 6 edges and 1 face". */
export function census(cells: Cell[]): string {
  const parts = PARTS.flatMap(([one, many], dimension) => {
    const { length } = cells.filter((cell) => cell.dimension === dimension);
    return length > 0 ? [counted(length, one, many)] : [];
  });
  return listed(parts);
}

export function isWeakOnly({ dimension, shapeDimension }: Face): boolean {
  return shapeDimension < dimension;
}

export function description({ dimension, faces }: Cell, shapeOnly: boolean): string {
  const [face] = faces;
  const levels = face.tree.gaps.length - dimension;
  if (shapeOnly)
    return `A shape with ${counted(levels, 'internal node')} and ${counted(faces.length, 'weak history', 'weak histories')}.`;
  const fate = `It is not strong, so with shapes only it shrinks to ${face.shapeDimension === 0 ? 'a vertex' : 'an edge'}.`;
  return `The weak tree of rank ${face.rank}, with ${counted(levels, 'level')}. ${isWeakOnly(face) ? fate : 'It is also strong.'}`;
}
