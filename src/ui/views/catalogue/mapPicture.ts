import { max } from 'd3-array';
import type { Cell, Face } from '../../../core/catalogue/polytope.ts';
import { between, clamp } from '../../../drawing/arithmetic.ts';
import { disc, type Mark, type Picture, type Point, type Size } from '../../../drawing/marks.ts';
import { PALETTES } from '../../../drawing/palette.ts';
import { layOutPolytope, type Attitude, type PlacedFace } from '../../../drawing/polytope.ts';
import { frameStyle, label, placed, smallTree } from '../../../drawing/sheet.ts';
import { isWeakOnly } from './mapWords.ts';

export const TILE = { width: 88, height: 76 };
/** The solid's own tree is smaller, to fit the corner beside it. */
const CORNER = 0.78;

export interface MapFace extends PlacedFace {
  /** Where its own tree is drawn, if there is room. */
  tile?: Point & { scale: number; opacity: number };
}

/** Places the faces and their trees. A flat map is widened to fill its box, which gives the trees more room. */
export function layOutMap(faces: Face[], { width, height }: Size, shape: number, attitude: Attitude): MapFace[] {
  const flat = faces[0].tree.gaps.length === 3;
  const scale = flat
    ? Math.min(width / 6.2 / TILE.width, height / 5.5 / TILE.height) * between(1, 0.74, shape)
    : (Math.min(width, height) / TILE.width) * between(0.228, 0.17, shape);
  const [across, down] = [(TILE.width * scale) / 2 + 4, (TILE.height * scale) / 2 + 4];
  const box = flat
    ? { width: width - 2 * across, height: height - 2 * down, margin: 0 }
    : { width, height, margin: 12 };
  const all = layOutPolytope(faces, { ...box, shape, ...attitude });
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
        ? { x: across * CORNER + 1, y: down * CORNER + 1, opacity, scale: scale * CORNER }
        : { ...centre, opacity, scale: scale * between(0.73, 1, facing) };
    const tiled = (flat || face.dimension >= 2) && opacity > 0;
    return { ...one, centre, corners: one.corners.map(at), tile: tiled ? tile : undefined };
  });
}

export function isCellInFront(cell: Cell, all: MapFace[]): boolean {
  return cell.faces.some(({ rank }) => all[rank].front);
}

/** What is behind goes first, and then faces under edges under vertices. */
export function backToFront(cells: Cell[], all: MapFace[]): Cell[] {
  const depth = (cell: Cell): number => (isCellInFront(cell, all) ? 4 - cell.dimension : 0);
  return cells.toSorted((a, b) => depth(a) - depth(b));
}

const { ink, paper, well, rule } = PALETTES.light;

function outlineOf({ face, corners, centre }: MapFace, front: boolean, picked: boolean): Mark[] {
  const stroke = front ? ink : rule;
  if (face.dimension === 0)
    return [disc(centre.x, centre.y, picked ? 8 : 4, { fill: picked ? stroke : paper, stroke, strokeWidth: 1.5 })];
  const dash: [number, number] | undefined = isWeakOnly(face) ? [5, 4] : undefined;
  if (face.dimension === 1)
    return [{ kind: 'path', lines: [corners], stroke, strokeWidth: picked ? 6 : front ? 2 : 1, dash, square: true }];
  if (face.dimension === 3 || !(front || picked)) return [];
  return [{ kind: 'path', lines: [corners], fill: picked ? rule : well, opacity: 0.55 }];
}

function tileOf({ face, tile }: MapFace, shape: number, picked: boolean): Mark[] {
  if (!tile) return [];
  const { x, y, scale } = tile;
  const [width, height] = [TILE.width * scale, TILE.height * scale];
  const tree = smallTree(face.tree, Infinity, { ...TILE, shape });
  return [
    { kind: 'box', x, y, width, height, radius: 10 * scale, fill: paper, ...frameStyle(picked, isWeakOnly(face)) },
    ...placed(tree, x - width / 2, y - height / 2, scale),
    ...(face.dimension === 3 ? [label('the solid', x, y + height / 2 + 11)] : []),
  ];
}

export function mapPicture(
  faces: Face[],
  cells: Cell[],
  picked: Cell,
  { n, shape, turn, tilt }: Attitude & { n: number; shape: boolean },
  width: number,
): Picture {
  const size = { width, height: n === 4 ? Math.min(width * 0.92, 520) : Math.min(width, 620) };
  const all = layOutMap(faces, size, Number(shape), { turn, tilt });
  const marks = backToFront(cells, all).flatMap((cell) => {
    const own = all[cell.faces[0].rank];
    return [
      ...outlineOf(own, isCellInFront(cell, all), cell === picked),
      ...tileOf(own, Number(shape), cell === picked),
    ];
  });
  return { ...size, marks };
}
