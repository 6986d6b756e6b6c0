import { latestCache } from '../../core/cache.ts';
import type { Cell, Face } from '../../core/catalogue/polytope.ts';
import { disc, type Mark, type Picture, type Size } from '../../drawing/marks.ts';
import { mix, PALETTES, type Theme } from '../../drawing/palette.ts';
import type { Pose } from '../../drawing/polytope.ts';
import { bareTree, frameStyle, label, placed } from '../../drawing/sheet.ts';
import { backToFront, isCellInFront, layOutMap, TILE, type MapFace } from './mapLayout.ts';
import { isWeakOnly } from './mapWords.ts';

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
