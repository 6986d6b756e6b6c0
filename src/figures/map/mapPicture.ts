import { max } from 'd3-array';
import { latestCache } from '../../core/cache.ts';
import type { Cell, Face } from '../../core/catalogue/polytope.ts';
import { between, clamp } from '../../drawing/arithmetic.ts';
import { disc, type Mark, type Picture, type Point, type Size } from '../../drawing/marks.ts';
import { mix, PALETTES, type Theme } from '../../drawing/palette.ts';
import { isFlat, layOutPolytope, type PlacedFace, type Pose } from '../../drawing/polytope.ts';
import { bareTree, frameStyle, label, placed } from '../../drawing/sheet.ts';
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

export interface MapParts {
  faces: Face[];
  cells: Cell[];
  picked: Cell;
}

/** How one face is to be drawn. */
interface Drawn extends MapFace {
  picked: boolean;
  theme: Theme;
}

/** A face's tree changes only while the map folds, so a turn draws the last one again. */
const lastTree = latestCache<Picture>();

function treeOf(face: Face, shape: number, theme: Theme): Picture {
  return lastTree(face, `${shape} ${theme}`, () => bareTree(face.tree, { ...TILE, theme, shape }));
}

function outlineOf({ face, corners, centre, facing, front, picked, theme }: Drawn): Mark[] {
  const { ink, paper, rule } = PALETTES[theme];
  const stroke = front ? ink : mix(paper, ink, picked ? 0.45 : 0.15);
  if (face.dimension === 0)
    return [disc(centre.x, centre.y, picked ? 9 : 5, { fill: picked ? stroke : paper, stroke, strokeWidth: 2 })];
  const dash: [number, number] | undefined = isWeakOnly(face) ? [5, 4] : undefined;
  if (face.dimension === 1)
    return [{ kind: 'path', lines: [corners], stroke, strokeWidth: picked ? 7 : 2, dash, square: Boolean(dash) }];
  if (face.dimension === 3 || !(front || picked)) return [];
  // A face is darker the more it slants away.
  return [
    { kind: 'path', lines: [corners], fill: rule, opacity: front && picked ? 0.6 : 0.3 - 0.2 * Math.abs(facing) },
  ];
}

function tileOf({ face, tile, picked, theme }: Drawn, shape: number): Mark[] {
  if (!tile) return [];
  const { x, y, width, height, radius, scale, opacity } = tile;
  const { paper, quiet } = PALETTES[theme];
  const frame = frameStyle(picked, isWeakOnly(face), theme);
  const marks: Mark[] = [
    { kind: 'box', x, y, width, height, radius, fill: paper, ...frame },
    ...placed(treeOf(face, shape, theme), x - width / 2, y - height / 2, scale),
    ...(face.dimension === 3 ? [label('the solid', x, y + height / 2 + 12, { fill: quiet })] : []),
  ];
  for (const mark of marks) mark.opacity = opacity * (mark.opacity ?? 1);
  return marks;
}

/** The map at one moment, for the page and for an export. */
export function mapPicture({ faces, cells, picked }: MapParts, pose: Pose, size: Size, theme: Theme): Picture {
  const all = layOutMap(faces, size, pose);
  const drawn = backToFront(cells, all).flatMap((cell) => {
    const how = { front: isCellInFront(cell, all), picked: cell === picked, theme };
    // Until the histories of a shape have merged, each is drawn, with the strong one on top.
    const own = pose.shape === 1 ? cell.faces.slice(0, 1) : cell.faces.toReversed();
    return own.map(({ rank }): Drawn => ({ ...all[rank], ...how }));
  });
  // A face's tree may reach over its edges, so the trees come last.
  return { ...size, marks: [...drawn.flatMap(outlineOf), ...drawn.flatMap((one) => tileOf(one, pose.shape))] };
}

/** The size of an exported map of a given width. */
export function mapSize(n: number, width: number): Size {
  return { width, height: n === 4 ? Math.min(width * 0.92, 520) : Math.min(width, 620) };
}
