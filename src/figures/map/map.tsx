import { useMemo } from 'react';
import { cellsOf, facesOf, type Face } from '../../core/catalogue/polytope.ts';
import type { Picture } from '../../drawing/marks.ts';
import { attitudeFor, isInFront } from '../../drawing/polytope.ts';
import { sheet, words } from '../../drawing/sheet.ts';
import type { Change } from '../../formats/links/paramTable.ts';
import { MAP_LINK, type MapState } from '../../formats/links/proofLinks.ts';
import { fileName } from '../../text/numbers.ts';
import { Exportable } from '../../ui/parts/Exportable.tsx';
import { Thumbnail } from '../../ui/tree/stage/Thumbnail.tsx';
import { defineFigure } from '../figure.ts';
import { mapPicture, mapSize, type MapParts } from './mapPicture.ts';
import { census, mapTitle } from './mapWords.ts';
import { Polytope } from './Polytope.tsx';
import styles from './map.module.css';

export interface ShownMap extends MapParts {
  /** The one of the picked cell's trees that was picked. */
  face: Face;
  /** Picks a tree, and turns the solid if the tree is behind it. */
  reveal(face: Face, shape?: boolean): void;
  /** Picks the next or the previous part. */
  move(by: number): void;
}

/** The parts of the map that a link shows, as trees or merged into shapes, and the ways to pick another. */
export function useMap(state: MapState, merged: boolean, change: Change<MapState>): ShownMap {
  const faces = useMemo(() => facesOf(state.n), [state.n]);
  const cells = useMemo(() => cellsOf(faces, merged), [faces, merged]);
  const face = faces[Number(state.rank ?? 0)];
  const picked = cells.find((cell) => cell.faces.includes(face))!;
  const reveal = (other: Face, shape: boolean = state.shape): void => {
    const attitude = isInFront(faces, other, state) ? {} : attitudeFor(other);
    change({ rank: BigInt(other.rank), shape, follow: undefined, ...attitude }, 'replace');
  };
  const move = (by: number): void => reveal(cells.at((cells.indexOf(picked) + by) % cells.length)!.faces[0]);
  return { faces, cells, face, picked, reveal, move };
}

/** The weak trees of one size as the parts of a polytope. A clicker merges them into shapes, or parts shapes again. */
export const mapFigure = defineFigure({
  link: MAP_LINK,
  part: 'map',
  main: true,
  steps: () => 1,
  Picture({ state, step, alone, change }) {
    const { n } = state;
    const shape = state.shape !== (step === 1);
    const map = useMap(state, shape, change);
    const title = mapTitle(n, map.cells, shape);
    const draw = (room: number): Picture[] => [
      mapPicture(map, { ...state, shape: Number(shape) }, mapSize(n, room), 'light'),
      words(shape ? '' : 'Dashes mean not strong.', room),
    ];
    return (
      <div className={styles.map}>
        {alone && (
          <div className={styles.aside}>
            <p>
              {title}. It has {census(map.cells)}.
            </p>
            <Thumbnail tree={map.face.tree} width={190} height={160} scale={1.3} shape={shape} />
          </div>
        )}
        <Polytope key={n} {...map} state={{ ...state, shape }} change={change} />
        <Exportable
          title={title}
          file={fileName('map', n, shape ? 'shapes' : 'trees')}
          caution="The picked part is marked, and its card is left out."
          draw={(width) => sheet(title, width, draw)}
        />
      </div>
    );
  },
});
