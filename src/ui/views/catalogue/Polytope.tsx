import { useId, useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { Cell, Face } from '../../../core/catalogue/polytope.ts';
import { between, clamp } from '../../../drawing/arithmetic.ts';
import { layOutPolytope, type Attitude, type PlacedFace } from '../../../drawing/polytope.ts';
import type { MapState } from '../../../formats/links/mapLink.ts';
import { useSize } from '../../hooks/useSize.ts';
import { Thumbnail } from '../../tree/stage/Thumbnail.tsx';
import { cellName, isWeakOnly, polytopeName } from './mapWords.ts';
import { useDragTurn } from './useDragTurn.ts';
import { useGlides } from './useGlides.ts';

const MORPH_MS = 1200;
const TURN_MS = 500;
const TILE = { width: 96, height: 84 };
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
function Tile({
  placed: { face, centre },
  scale,
  shape,
  opacity,
}: {
  placed: PlacedFace;
  scale: number;
  shape: number;
  opacity: number;
}): ReactNode {
  const transform = `translate(${centre.x} ${centre.y}) scale(${scale}) translate(${-TILE.width / 2} ${-TILE.height / 2})`;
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

function Outline({ placed: { face, corners, centre, facing } }: { placed: PlacedFace }): ReactNode {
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

  const side = size ? Math.min(size.width, size.height) : 0;
  const scale = (side / TILE.width) * (flat ? between(0.145, 0.135, shape) : between(0.145, 0.12, shape));
  const placed =
    size && layOutPolytope(faces, { ...size, margin: flat ? (TILE.width * scale) / 2 + 4 : 12, shape, turn, tilt });
  const part = (cell: Cell, all: PlacedFace[]): ReactNode => {
    const own = cell.faces.map(({ rank }) => all[rank]);
    const front = own.some((one) => one.front);
    const drawn = (one: PlacedFace): ReactNode => {
      const { face, facing } = one;
      // A face that is nearly edge on, or shrinking away, has no room for its tree.
      const opacity = clamp((facing - 0.29) * 20, 0, 1) * (isWeakOnly(face) ? 1 - shape : 1);
      const spot =
        face.dimension === 3 ? { x: (TILE.width * scale) / 2 + 4, y: (TILE.height * scale) / 2 + 4 } : one.centre;
      return (
        <g key={face.rank} data-weak-only={isWeakOnly(face) || undefined}>
          {(front || face.dimension < 2 || cell === picked) && <Outline placed={one} />}
          {(flat || face.dimension >= 2) && opacity > 0 && (
            <Tile
              placed={{ ...one, centre: spot }}
              scale={scale * between(0.4, 1, Math.max(facing, 0))}
              shape={shape}
              opacity={opacity}
            />
          )}
        </g>
      );
    };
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
        {(shape === 1 ? own.slice(0, 1) : own.toReversed()).map(drawn)}
      </g>
    );
  };
  // What is behind goes first, and then faces under edges under vertices.
  const depth = (cell: Cell): number => (cell.faces.some(({ rank }) => placed![rank].front) ? 4 - cell.dimension : 0);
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
          {cells.toSorted((a, b) => depth(a) - depth(b)).map((cell) => part(cell, placed))}
        </svg>
      )}
    </div>
  );
}
