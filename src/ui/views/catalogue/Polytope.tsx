import { useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { Cell, Face } from '../../../core/catalogue/polytope.ts';
import type { Attitude } from '../../../drawing/polytope.ts';
import type { MapState } from '../../../formats/links/mapLink.ts';
import { useSize } from '../../hooks/useSize.ts';
import { Thumbnail } from '../../tree/stage/Thumbnail.tsx';
import { backToFront, isCellInFront, layOutMap, TILE, type MapFace } from './mapPicture.ts';
import { cellName, isWeakOnly, polytopeName } from './mapWords.ts';
import { useDragTurn } from './useDragTurn.ts';
import { useGlides } from './useGlides.ts';

const MORPH_MS = 1200;
const TURN_MS = 500;
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

interface Props {
  faces: Face[];
  cells: Cell[];
  picked: Cell;
  state: MapState;
  byHand: boolean;
  onPick(cell: Cell): void;
  onStep(by: number): void;
  onTurn(attitude: Attitude): void;
}

/** A face's own tree, drawn over it. */
function Tile({ placed: { face, tile }, shape }: { placed: MapFace; shape: number }): ReactNode {
  if (!tile) return null;
  const { x, y, scale, opacity } = tile;
  const transform = `translate(${x} ${y}) scale(${scale}) translate(${-TILE.width / 2} ${-TILE.height / 2})`;
  return (
    <g transform={transform} opacity={opacity}>
      <rect className="map-tile" {...TILE} rx={12} />
      <Thumbnail tree={face.tree} {...TILE} shape={shape} />
      {face.dimension === 3 && (
        <text className="map-caption" x={TILE.width / 2} y={TILE.height + 16 / scale} fontSize={12 / scale}>
          the solid
        </text>
      )}
    </g>
  );
}

function Outline({ placed: { face, corners, centre, facing } }: { placed: MapFace }): ReactNode {
  const points = corners.map(({ x, y }) => `${x},${y}`).join(' ');
  if (face.dimension === 3) return null;
  if (face.dimension === 2) return <polygon className="map-face" points={points} fillOpacity={1 - 0.65 * facing} />;
  // The second shape of each pair is unseen, and wide enough for a finger.
  return face.dimension === 1 ? (
    <>
      <polyline className="map-edge" points={points} />
      <polyline className="map-reach" points={points} />
    </>
  ) : (
    <>
      <circle className="map-vertex" cx={centre.x} cy={centre.y} r={5} />
      <circle className="map-reach" cx={centre.x} cy={centre.y} r={5} />
    </>
  );
}

export function Polytope({ faces, cells, picked, state, byHand, onPick, onStep, onTurn }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  const id = useId();
  const flat = state.n === 4;
  const ms = byHand ? 0 : TURN_MS;
  const { shape, turn, tilt } = useGlides({
    shape: { to: Number(state.shape), ms: MORPH_MS },
    turn: { to: state.turn, ms },
    tilt: { to: state.tilt, ms },
  });
  const drag = useDragTurn({ turn, tilt }, onTurn);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!STEPS[event.key] || event.altKey || event.metaKey) return;
    event.preventDefault();
    onStep(STEPS[event.key]);
  };

  const placed = size && layOutMap(faces, size, shape, { turn, tilt });
  // On the solid, a face's tree may reach over its edges, so it is drawn after them.
  const onTop = ({ face }: MapFace): boolean => !flat && face.dimension === 2;
  const ownOf = (cell: Cell, all: MapFace[]): MapFace[] =>
    (shape === 1 ? cell.faces.slice(0, 1) : cell.faces.toReversed()).map(({ rank }) => all[rank]);
  const part = (cell: Cell, all: MapFace[]): ReactNode => {
    const front = isCellInFront(cell, all);
    const drawn = (one: MapFace): ReactNode => (
      <g key={one.face.rank} data-weak-only={isWeakOnly(one.face) || undefined}>
        {(front || one.face.dimension < 2 || cell === picked) && <Outline placed={one} />}
        {!onTop(one) && <Tile placed={one} shape={shape} />}
      </g>
    );
    return (
      <g
        key={cell.faces[0].rank}
        id={`${id}-${cell.faces[0].rank}`}
        role="option"
        aria-label={cellName(cell)}
        aria-selected={cell === picked}
        data-behind={!front || undefined}
        onClick={() => onPick(cell)}
      >
        {ownOf(cell, all).map(drawn)}
      </g>
    );
  };
  return (
    <div ref={ref} className="map-box">
      {placed && (
        <svg
          {...size}
          {...(!flat && drag)}
          data-solid={!flat || undefined}
          role="listbox"
          tabIndex={0}
          aria-label={`Parts of the ${polytopeName(state.n, state.shape)}`}
          aria-activedescendant={`${id}-${picked.faces[0].rank}`}
          onKeyDown={onKeyDown}
        >
          {backToFront(cells, placed).map((cell) => part(cell, placed))}
          {backToFront(cells, placed).flatMap((cell) =>
            ownOf(cell, placed)
              .filter(onTop)
              .map((one) => (
                <g
                  key={one.face.rank}
                  aria-hidden
                  data-weak-only={isWeakOnly(one.face) || undefined}
                  data-picked={cell === picked || undefined}
                  pointerEvents="none"
                >
                  <Tile placed={one} shape={shape} />
                </g>
              )),
          )}
        </svg>
      )}
    </div>
  );
}
