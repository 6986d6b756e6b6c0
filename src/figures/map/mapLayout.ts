import { max } from 'd3-array';
import type { Cell, Face } from '../../core/catalogue/polytope.ts';
import { between, clamp } from '../../drawing/arithmetic.ts';
import type { Point, Size } from '../../drawing/marks.ts';
import { isFlat, layOutPolytope, type PlacedFace, type Pose } from '../../drawing/polytope.ts';
import { isWeakOnly } from './mapWords.ts';

export const TILE = { width: 88, height: 76 };
/** The solid's own tree is smaller, to fit the corner beside it. */
const CORNER = 0.78;

/** The box of a face's own tree, round its centre. */
interface Tile extends Point, Size {
  radius: number;
  scale: number;
  opacity: number;
}

function tileAt(centre: Point, scale: number, opacity: number): Tile {
  return { ...centre, width: TILE.width * scale, height: TILE.height * scale, radius: 12 * scale, scale, opacity };
}

export interface MapFace extends PlacedFace {
  /** Where its own tree is drawn, if there is room. */
  tile?: Tile;
}

/** Places the faces and their trees. A flat map is widened to fill its box, which gives the trees more room. */
export function layOutMap(faces: Face[], { width, height }: Size, pose: Pose): MapFace[] {
  const { shape } = pose;
  const flat = isFlat(faces[0]);
  const scale = flat
    ? Math.min(width / 6.2 / TILE.width, height / 5.5 / TILE.height) * between(1, 0.74, shape)
    : (Math.min(width, height) / TILE.width) * between(0.228, 0.17, shape);
  const [across, down] = [(TILE.width * scale) / 2 + 4, (TILE.height * scale) / 2 + 4];
  const box = flat
    ? { width: width - 2 * across, height: height - 2 * down, margin: 0 }
    : { width, height, margin: 12 };
  const all = layOutPolytope(faces, { ...box, ...pose });
  const reach = max(all, ({ centre }) => centre.x - box.width / 2)!;
  const stretch = flat ? Math.min(box.width / 2 / reach, 1.8) : 1;
  const at = ({ x, y }: Point): Point => ({
    x: width / 2 + (x - box.width / 2) * stretch,
    y: y + (height - box.height) / 2,
  });
  return all.map((one) => {
    const { face, facing } = one;
    const centre = at(one.centre);
    // A face that is nearly edge on, or shrinking away, has no room for its tree.
    const opacity = clamp((facing - 0.29) * 20, 0, 1) * (isWeakOnly(face) ? 1 - shape : 1);
    const tile =
      face.dimension === 3
        ? tileAt({ x: across * CORNER + 1, y: down * CORNER + 1 }, scale * CORNER, opacity)
        : tileAt(centre, scale * between(0.73, 1, facing), opacity);
    const tiled = (flat || face.dimension >= 2) && opacity > 0;
    return { ...one, centre, corners: one.corners.map(at), tile: tiled ? tile : undefined };
  });
}

export function isCellInFront(cell: Cell, all: MapFace[]): boolean {
  return cell.faces.some(({ rank }) => all[rank].front);
}

/** What is behind goes first, and then faces under edges under vertices. */
export function backToFront(cells: Cell[], all: MapFace[]): Cell[] {
  const depth = (cell: Cell): number => (isCellInFront(cell, all) ? 4 : 0) - cell.dimension;
  return cells.toSorted((a, b) => depth(a) - depth(b));
}
